import { useQuery } from '@tanstack/react-query';
import { Button } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { renderSVG } from 'uqr';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import type { Schemas } from '../api/types';
import { Loaded } from '../ui/feedback';
import { Form } from '../ui/form';

const CODE = { name: 'code', label: 'Six-digit code', autoComplete: 'one-time-code' };

export function SecondFactorSetUp({ onDone }: { onDone: () => void }): ReactNode {
  const begun = useQuery({
    queryKey: ['second-factor'],
    queryFn: () => call('setUpSecondFactor'),
    staleTime: Infinity,
    gcTime: 0,
    meta: { fixed: true },
  });
  return (
    <Loaded from={begun}>
      {({ secret, uri }) => (
        <>
          <p>
            Scan this with an authenticator app, or type its key, <code>{secret}</code>. Then enter the code that the
            app shows.
          </p>
          <img
            alt="The key as a QR code"
            width={180}
            height={180}
            src={`data:image/svg+xml,${encodeURIComponent(renderSVG(uri))}`}
          />
          <Form
            shape="SecondFactorCode"
            fields={[CODE]}
            submit="Verify"
            onSubmit={(body) => call('verifySecondFactor', { body })}
            onDone={onDone}
          />
        </>
      )}
    </Loaded>
  );
}

interface SignInProps {
  /** Set when a sign-in has expired, since only the same person may carry on. */
  email?: string;
  step?: Schemas['SignInStep'];
  onDone: () => void;
}

export function SignIn({ email, step: first, onDone }: SignInProps): ReactNode {
  const [step, setStep] = useState(first);
  const options = useApi('getSignInOptions').data;
  if (step === 'set-up-second-factor') return <SecondFactorSetUp onDone={onDone} />;
  if (step === 'verify-second-factor')
    return (
      <Form
        key="code"
        shape="SecondFactorCode"
        fields={[CODE]}
        focus={null}
        submit="Verify"
        onSubmit={(body) => call('verifySecondFactor', { body })}
        onDone={onDone}
      >
        <Button type="button" unstyled onClick={() => setStep(undefined)}>
          Start again
        </Button>
      </Form>
    );

  const signIn = async (body: Schemas['Credentials']): Promise<void> => {
    const { nextStep } = await call('signIn', { body });
    if (nextStep === 'none') onDone();
    else setStep(nextStep);
  };
  return (
    <Form
      shape="Credentials"
      initial={{ email }}
      submit="Sign in"
      onSubmit={signIn}
      fields={[
        !email && { name: 'email', hint: '', autoComplete: 'username' },
        { name: 'password', hint: '', autoComplete: 'current-password' },
      ]}
    >
      {options?.singleSignOn && (
        <a className="usa-button usa-button--outline" href="/v1/oidc/start?portal=true" target={email && '_blank'}>
          Use single sign-on
        </a>
      )}
      {email ? (
        options?.singleSignOn && (
          <Button type="button" unstyled onClick={onDone}>
            I have signed in there
          </Button>
        )
      ) : (
        <Link to="/forgotten">Forgot your password?</Link>
      )}
    </Form>
  );
}
