import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { call, connection, Refusal, rolesFor } from '../api/client';
import type { OperationId, Schemas } from '../api/types';
import { Loaded } from '../ui/feedback';
import { Renewal } from './renewal';
import { WorkplaceContext } from './workplace';

const REMEMBERED = 'employer';

/** Settles whom the person is working for, and loads what every screen needs. */
export function SignedIn({ user, children }: { user: Schemas['User']; children: ReactNode }): ReactNode {
  const navigate = useNavigate();
  const onStaff = user.access.find(({ employerId }) => employerId === null);
  const [chosen, setChosen] = useState(sessionStorage.getItem(REMEMBERED));
  const access = user.access.find(({ employerId }) => employerId === chosen) ?? onStaff ?? user.access[0];
  const employerId = access === onStaff ? chosen : (access?.employerId ?? null);

  const loaded = useQuery({
    queryKey: ['workplace', employerId],
    async queryFn() {
      connection.employerId = employerId;
      return {
        rulebook: await call('getRulebook'),
        employer: employerId ? await call('getEmployer', { path: { id: employerId } }) : null,
      };
    },
    gcTime: 0,
  });
  const actFor = (id: string | null, screen = '/'): void => {
    if (id) sessionStorage.setItem(REMEMBERED, id);
    else sessionStorage.removeItem(REMEMBERED);
    setChosen(id);
    void navigate(screen);
  };
  const can = (operation: OperationId): boolean =>
    access?.roles.some((role) => rolesFor(operation).includes(role)) ?? false;

  return (
    <>
      <Renewal email={user.email} />
      <Loaded from={loaded}>
        {({ rulebook, employer }) => (
          <WorkplaceContext
            key={employerId}
            value={{
              user,
              rulebook,
              employer,
              staff: onStaff !== undefined,
              can,
              actFor,
              has: (process) => rulebook.processes.includes(process),
            }}
          >
            {children}
          </WorkplaceContext>
        )}
      </Loaded>
    </>
  );
}

export async function signOut(): Promise<void> {
  await call('signOut').catch((error: unknown) => {
    if (!(error instanceof Refusal && error.code === 'unauthenticated')) throw error;
  });
  sessionStorage.clear();
  location.assign('/');
}
