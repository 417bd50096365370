import { Button } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { call } from '../api/client';
import { queries, useApi } from '../api/queries';
import { SecondFactorSetUp } from '../session/sign-in';
import { useWorkplace } from '../session/workplace';
import { ActionButton } from '../ui/dialog';
import { Loaded, Note } from '../ui/feedback';
import { Form } from '../ui/form';
import { Page, Section } from '../ui/page';

export function MyAccount(): ReactNode {
  const { user } = useWorkplace();
  const [factor, setFactor] = useState(user.hasSecondFactor ? 'on' : 'off');
  const [changed, setChanged] = useState(false);
  const preferences = useApi('getNoticePreferences');
  const turnOn = (): void => {
    setFactor('on');
    void queries.invalidateQueries({ queryKey: ['session'] });
  };
  return (
    <Page title="Your account">
      <p className="intro">
        {user.name}, {user.email}
      </p>
      <Section title="Password">
        {changed ? (
          <Note type="success">Your password is changed, and your other sessions have ended.</Note>
        ) : (
          <Form
            shape="PasswordChange"
            fields={[
              { name: 'currentPassword', autoComplete: 'current-password' },
              { name: 'newPassword', autoComplete: 'new-password' },
            ]}
            submit="Change the password"
            onSubmit={(body) => call('changePassword', { body })}
            onDone={() => setChanged(true)}
          />
        )}
      </Section>
      <Section title="Second factor">
        {factor === 'on' ? (
          <Note type="success">Signing in asks for a code from your authenticator app.</Note>
        ) : factor === 'begun' ? (
          <SecondFactorSetUp onDone={turnOn} />
        ) : (
          <>
            <p>A code from an app on your phone keeps a stolen password from being enough.</p>
            <Button type="button" outline onClick={() => setFactor('begun')}>
              Set one up
            </Button>
          </>
        )}
      </Section>
      <Section title="Email">
        <Loaded from={preferences}>
          {(body) => (
            <>
              <p role="status">Notices {body.email ? 'are' : 'are not'} emailed to you.</p>
              <ActionButton
                label={body.email ? 'Stop emailing them' : 'Email them'}
                run={() => call('setNoticePreferences', { body: { ...body, email: !body.email } })}
              />
            </>
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
