import { QueryClientProvider, useQuery } from '@tanstack/react-query';
import '@uswds/uswds/css/uswds.min.css';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Route, Routes } from 'react-router';
import { call, Refusal } from './api/client';
import { queries } from './api/queries';
import { Banner, Frame } from './frame';
import { EmailedLink, Forgotten } from './session/passwords';
import { SignIn } from './session/sign-in';
import { SignedIn } from './session/signed-in';
import './styles.css';
import { Loaded } from './ui/feedback';
import { Page } from './ui/page';

const Outside = ({ children }: { children: ReactNode }): ReactNode => (
  <>
    <Banner />
    <main id="main" className="outside card">
      {children}
    </main>
  </>
);

function Entrance(): ReactNode {
  const session = useQuery({
    queryKey: ['session'],
    queryFn: () =>
      call('getSession').catch((error: unknown) => {
        if (error instanceof Refusal && error.code === 'unauthenticated') return null;
        throw error;
      }),
    // Were it read again after it expired, the screen would go, and with it whatever had been typed.
    staleTime: Infinity,
    meta: { fixed: true },
  });
  if (session.data?.nextStep === 'none')
    return (
      <SignedIn user={session.data.user}>
        <Frame />
      </SignedIn>
    );
  return (
    <Outside>
      <Page title="Sign in">
        <Loaded from={session}>
          {(begun) => <SignIn step={begun?.nextStep} onDone={() => void session.refetch()} />}
        </Loaded>
      </Page>
    </Outside>
  );
}

createRoot(document.getElementById('portal') ?? document.body).render(
  <QueryClientProvider client={queries}>
    <BrowserRouter>
      <Routes>
        <Route
          path="/account"
          element={
            <Outside>
              <EmailedLink />
            </Outside>
          }
        />
        <Route
          path="/forgotten"
          element={
            <Outside>
              <Forgotten />
            </Outside>
          }
        />
        <Route path="*" element={<Entrance />} />
      </Routes>
    </BrowserRouter>
  </QueryClientProvider>,
);
