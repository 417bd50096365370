import { Button } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { useApi } from '../api/queries';
import { useWorkplace } from '../session/workplace';
import { Form } from '../ui/form';
import { inWords } from '../ui/format';
import { List } from '../ui/list';
import { Page } from '../ui/page';

/** Opens an employer's own screens. */
export function EmployerLink({ id, name, to }: { id: string; name?: string; to?: string }): ReactNode {
  const { actFor } = useWorkplace();
  const employer = useApi('getEmployer', { path: { id } }, { enabled: name === undefined }).data;
  return (
    <Button type="button" unstyled onClick={() => actFor(id, to)}>
      {name ?? employer?.name ?? 'The employer'}
    </Button>
  );
}

export function Employers(): ReactNode {
  const [search, setSearch] = useState<string>();
  return (
    <Page title="Employers">
      <p className="intro">
        Choose one to work in its screens. Setting up employers, rates and the rest is in{' '}
        <a href="/docs/">the console</a>.
      </p>
      <div className="card">
        <Form
          shape="NewEmployer"
          fields={[
            { name: 'name', label: 'Name or group number', hint: 'Any part of the name will do.', required: false },
          ]}
          submit="Search"
          onSubmit={({ name }) => setSearch(name)}
        />
        <List
          of="listEmployers"
          given={{ query: { search } }}
          label="Employers"
          empty="There are none."
          columns={{
            Employer: ({ id, name }) => <EmployerLink id={id} name={name} />,
            Type: ({ type }) => inWords(type),
            Groups: ({ reportingGroups }) =>
              reportingGroups.map(({ number, system }) => `${number} (${system})`).join(', '),
          }}
        />
      </div>
    </Page>
  );
}
