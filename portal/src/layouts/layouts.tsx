import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { call } from '../api/client';
import { useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { day, personOf } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Page, Section } from '../ui/page';

export const ApprovalBadge = ({ approved }: { approved: boolean }): ReactNode => (
  <Badge code={approved ? 'approved' : 'awaiting'}>{approved ? 'Approved' : 'Not yet approved'}</Badge>
);

function EmployeeLinks(): ReactNode {
  const { can } = useWorkplace();
  return (
    <Section
      title="Employee numbers and names"
      actions={
        can('linkEmployees') && (
          <FormButton
            label="Add a link"
            shape="NewEmployeeLink"
            intro={<p>Give the employee number, or the name as your files write it, and that person’s SSN.</p>}
            fields={[
              'employeeNumber',
              { name: 'name', hint: 'As your files write it.' },
              { name: 'ssn', required: true },
            ]}
            onSubmit={(link) => call('linkEmployees', { body: { links: [link] } })}
          />
        )
      }
    >
      <List
        of="listEmployeeLinks"
        label="Employee numbers and names"
        empty="None has been linked. A file that has no whole SSNs asks who each person is, once."
        columns={{
          'In your files': ({ label }) => label,
          Is: (link) => (link.leftOutOf ? `Not a member in group ${link.leftOutOf}, and left out` : personOf(link)),
          'SSN ending': ({ ssnLastFour }) => ssnLastFour,
          _Action: ({ id, label }) =>
            can('deleteEmployeeLink') && (
              <ActionButton
                label="Forget"
                about={label}
                look="link"
                confirm="The next file that has them asks who they are. Reports that have been read do not change."
                run={() => call('deleteEmployeeLink', { path: { id } })}
              />
            ),
        }}
      />
    </Section>
  );
}

export const Layouts = (): ReactNode => (
  <Page title="File layouts">
    <p className="intro">
      A layout says how to read one of your payroll system’s exports. Sending a new kind of file makes one.
    </p>
    <Section title="Your layouts">
      <List
        of="listDataMaps"
        label="Layouts"
        empty="You have saved no layout yet."
        columns={{
          Layout: ({ id, name }) => <Link to={`/layouts/${id}`}>{name}</Link>,
          $Version: ({ version }) => version,
          Saved: ({ createdAt }) => day(createdAt),
          Status: ({ approved }) => <ApprovalBadge approved={approved} />,
        }}
      />
    </Section>
    <EmployeeLinks />
  </Page>
);
