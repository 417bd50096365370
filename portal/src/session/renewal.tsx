import { type ReactNode, useEffect, useState } from 'react';
import { connection } from '../api/client';
import { Dialog } from '../ui/dialog';
import { SignIn } from './sign-in';

/** Asks for the password over the screen that was in use. The calls that found the sign-in expired then go again. */
export function Renewal({ email }: { email: string }): ReactNode {
  const [waiting, setWaiting] = useState<(() => void)[]>([]);
  useEffect(() => {
    connection.renew = () => new Promise((resume) => setWaiting((others) => [...others, resume]));
    return () => void (connection.renew = null);
  }, []);
  const resumeAll = (): void => {
    setWaiting([]);
    for (const resume of waiting) resume();
  };
  return (
    waiting.length > 0 && (
      <Dialog title="Sign in again">
        <p>You were signed out. Nothing that you typed is lost. Enter the password for {email} to carry on.</p>
        <SignIn email={email} onDone={resumeAll} />
        <p>
          <a href="/">Sign in as someone else</a>
        </p>
      </Dialog>
    )
  );
}
