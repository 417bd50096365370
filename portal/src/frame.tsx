import { Button, Select } from '@trussworks/react-uswds';
import { type ReactNode, useEffect } from 'react';
import { Link, NavLink, Route, Routes, useLocation } from 'react-router';
import { call } from './api/client';
import { useApi } from './api/queries';
import { screensFor } from './screens';
import { signOut } from './session/signed-in';
import { useWorkplace } from './session/workplace';
import { ActionButton, FormButton, Outcome } from './ui/dialog';
import { Badge, Page } from './ui/page';

export function Banner({ children }: { children?: ReactNode }): ReactNode {
  const options = useApi('getSignInOptions').data;
  return (
    <header className="banner">
      <a className="usa-skipnav" href="#main">
        Skip to main content
      </a>
      <Link to="/" className="brand">
        {options?.agencyName ?? 'Employer Reporting'}
      </Link>
      {options?.sandbox && <Badge code="notice">Sandbox</Badge>}
      <div className="who">{children}</div>
    </header>
  );
}

function EmployerSwitch(): ReactNode {
  const { user, employer, staff, actFor } = useWorkplace();
  if (staff)
    return (
      employer && (
        <>
          <strong>Acting for {employer.name}</strong>
          <Button type="button" unstyled onClick={() => actFor(null)}>
            Back to the queues
          </Button>
        </>
      )
    );
  if (user.access.length < 2) return <strong>{employer?.name}</strong>;
  return (
    <Select
      id="employer"
      name="employer"
      aria-label="Employer"
      value={employer?.id}
      onChange={({ target }) => actFor(target.value)}
    >
      {user.access.map(({ employerId, employerName }) => (
        <option key={employerId} value={employerId ?? ''}>
          {employerName}
        </option>
      ))}
    </Select>
  );
}

/** The screens that this person, employer and rulebook have, and the way between them. */
export function Frame(): ReactNode {
  const workplace = useWorkplace();
  const { pathname } = useLocation();
  const screens = screensFor(workplace);
  useEffect(() => {
    scrollTo(0, 0);
  }, [pathname]);
  return (
    <>
      <Banner>
        <EmployerSwitch />
        <Link to="/me">{workplace.user.name}</Link>
        <FormButton
          label="Feedback"
          look="link"
          submit="Send"
          shape="NewFeedback"
          initial={{ page: pathname }}
          fields={[
            { name: 'text', label: 'What should we know?', type: 'long-text' },
            {
              name: 'rating',
              choices: ['Very hard', 'Hard', 'All right', 'Easy', 'Very easy'].map((meaning, index) => ({
                code: String(index + 1),
                meaning,
              })),
              hint: 'How easy was this page to use?',
            },
          ]}
          onSubmit={(body) => call('sendFeedback', { body })}
        />
        <ActionButton label="Sign out" look="link" run={signOut} />
      </Banner>
      <Outcome />
      <div className="frame">
        <nav aria-label="Main">
          <ul>
            {screens.map(
              ({ path, menu }) =>
                menu && (
                  <li key={path}>
                    <NavLink to={path} end={path === '/'}>
                      {menu}
                    </NavLink>
                  </li>
                ),
            )}
          </ul>
        </nav>
        <main id="main" key={pathname}>
          <Routes>
            {screens.map(({ path, screen }) => (
              <Route key={path} path={path} Component={screen} />
            ))}
            <Route
              path="*"
              element={
                <Page title="There is no such page">
                  <p>
                    It may not be open to your role. <Link to="/">Go to the start.</Link>
                  </p>
                </Page>
              }
            />
          </Routes>
        </main>
      </div>
    </>
  );
}
