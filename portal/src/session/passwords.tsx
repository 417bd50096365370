import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'react-router';
import { call } from '../api/client';
import { Note } from '../ui/feedback';
import { Form } from '../ui/form';
import { Page } from '../ui/page';

const Done = ({ children }: { children: ReactNode }): ReactNode => (
  <Note type="success">
    {children} <Link to="/">Sign in</Link>
  </Note>
);

export function Forgotten(): ReactNode {
  const [sent, setSent] = useState(false);
  return (
    <Page title="Reset your password">
      {sent ? (
        <Done>If that address has an account, a link is on its way. It works for 30 minutes.</Done>
      ) : (
        <Form
          shape="PasswordResetRequest"
          fields={[{ name: 'email', autoComplete: 'username' }]}
          submit="Email me a link"
          onSubmit={(body) => call('requestPasswordReset', { body })}
          onDone={() => setSent(true)}
        />
      )}
    </Page>
  );
}

/** Where the links in invitations and resets lead. The token is in the fragment, which no server sees. */
export function EmailedLink(): ReactNode {
  const [purpose, token = ''] = useLocation().hash.slice(1).split('=');
  const [done, setDone] = useState(false);
  const form = {
    fields: [{ name: 'password', label: 'Choose a password', autoComplete: 'new-password' }],
    initial: { token },
    onDone: () => setDone(true),
  };
  return (
    <Page title={purpose === 'reset' ? 'Reset your password' : 'Accept your invitation'}>
      {done ? (
        <Done>That is done.</Done>
      ) : purpose === 'reset' ? (
        <Form
          {...form}
          shape="PasswordReset"
          submit="Save the password"
          onSubmit={(body) => call('completePasswordReset', { body })}
        />
      ) : (
        <Form
          {...form}
          shape="InvitationAcceptance"
          submit="Accept"
          onSubmit={(body) => call('acceptInvitation', { body })}
        />
      )}
    </Page>
  );
}
