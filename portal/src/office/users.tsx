import { type ReactNode, useState } from 'react';
import { call } from '../api/client';
import { useHelp } from '../api/queries';
import type { Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { Note } from '../ui/feedback';
import type { FieldGiven } from '../ui/field-specs';
import { day, inWords } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Page, Section } from '../ui/page';

function useRolesField(): FieldGiven {
  const forEmployer = useWorkplace().employer !== null;
  const roles = useHelp('role').filter(({ text }) => text.startsWith('Agency staff') !== forEmployer);
  return {
    name: 'roles',
    hint: '',
    choices: roles.map(({ code, text }) => ({ code, meaning: `${inWords(code)}. ${text}.` })),
  };
}

function Keys(): ReactNode {
  const [{ can }, roles] = [useWorkplace(), useRolesField()];
  const [issued, setIssued] = useState<Schemas['IssuedApiKey']>();
  const add = (
    <FormButton
      label="Make a key"
      shape="NewApiKey"
      fields={['name', roles]}
      onSubmit={async (body) => setIssued(await call('createApiKey', { body }))}
    />
  );
  return (
    <Section title="API keys" actions={can('createApiKey') && add}>
      {issued && (
        <Note type="success">
          Copy the key for {issued.name} now. It is never shown again: <code>{issued.secret}</code>
        </Note>
      )}
      <List
        of="listApiKeys"
        label="API keys"
        empty="There are none. A payroll system needs one to send reports by itself."
        columns={{
          Name: ({ name }) => name,
          Roles: ({ roles: own }) => own.map(inWords).join(', '),
          Made: ({ createdAt }) => day(createdAt),
          _Action: ({ id, name, revokedAt }) =>
            revokedAt ? (
              <Badge code="revoked" />
            ) : (
              can('revokeApiKey') && (
                <ActionButton
                  label="Revoke"
                  about={name}
                  look="link"
                  confirm="Whatever uses this key stops working at once."
                  run={() => call('revokeApiKey', { path: { id } })}
                />
              )
            ),
        }}
      />
    </Section>
  );
}

export function Users(): ReactNode {
  const [{ can, employer, user: me }, roles] = [useWorkplace(), useRolesField()];
  const accessOf = ({ access }: Schemas['User']): Schemas['Access'] | undefined =>
    access.find(({ employerId }) => employerId === (employer?.id ?? null));
  const invite = (
    <FormButton
      label="Invite someone"
      submit="Send the invitation"
      shape="NewUser"
      fields={['name', 'email', roles]}
      onSubmit={(body) => call('inviteUser', { body })}
    />
  );
  return (
    <Page title="Users and keys" help="users">
      <Section title="Users" actions={can('inviteUser') && invite}>
        <List
          of="listUsers"
          label="Users"
          empty="Nobody has been invited."
          columns={{
            Name: ({ name, email }) => (
              <>
                {name}
                <div className="usa-hint">{email}</div>
              </>
            ),
            Roles: (user) =>
              accessOf(user)?.roles.map(inWords).join(', ') ??
              user.access.map(({ employerName }) => employerName).join(', '),
            Status: (user) => <Badge code={(accessOf(user) ?? user.access[0])?.status ?? ''} />,
            _Actions:
              can('setUserRoles') &&
              ((user) => {
                const [path, access, about] = [{ id: user.id }, accessOf(user), user.name];
                return (
                  access &&
                  user.id !== me.id && (
                    <div className="actions">
                      <FormButton
                        label="Change roles"
                        about={about}
                        look="link"
                        submit="Save"
                        shape="NewAccess"
                        initial={{ roles: access.roles }}
                        fields={[roles]}
                        onSubmit={(body) => call('setUserRoles', { path, body })}
                      />
                      {access.status === 'deactivated' ? (
                        <ActionButton
                          label="Reactivate"
                          about={about}
                          look="link"
                          run={() => call('reactivateUser', { path })}
                        />
                      ) : (
                        <ActionButton
                          label="Deactivate"
                          about={about}
                          look="link"
                          confirm="They lose their access at once."
                          run={() => call('deactivateUser', { path })}
                        />
                      )}
                    </div>
                  )
                );
              }),
          }}
        />
      </Section>
      <Keys />
    </Page>
  );
}
