import { Select } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { call, download } from '../api/client';
import type { Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { Form } from '../ui/form';
import { day, inWords, monthsAfter, nameOf } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Page, Section } from '../ui/page';

const MemberLink = ({ memberId, name }: { memberId: string; name: string }): ReactNode => (
  <Link to={`/members/${memberId}`}>{name}</Link>
);

function Roster(): ReactNode {
  const { can, rulebook } = useWorkplace();
  const [which, setWhich] = useState('all');
  const query = { new: { newIn: monthsAfter(rulebook.today, -1) }, unnamed: { hasBeneficiary: false } }[which] ?? {};
  return (
    <Section
      title="Member IDs"
      actions={
        can('downloadRoster') && (
          <ActionButton label="Download" run={() => download('downloadRoster', { query }, 'member-ids.txt')} />
        )
      }
    >
      <Select
        id="roster"
        name="roster"
        aria-label="Which members"
        value={which}
        onChange={({ target }) => setWhich(target.value)}
      >
        <option value="all">All active members</option>
        <option value="new">Last month's new hires</option>
        <option value="unnamed">Those with no beneficiary</option>
      </Select>
      <List
        of="listRoster"
        given={{ query }}
        label="Member IDs"
        empty="There are none."
        columns={{
          Name: (member) => <MemberLink {...member} />,
          'Member ID': ({ memberNumber }) => memberNumber,
          SSN: ({ ssnLastFour }) => `…${ssnLastFour}`,
          Beneficiary: ({ hasBeneficiary }) => (hasBeneficiary ? 'On file' : 'None'),
        }}
      />
      <h3>Their requests</h3>
      <List
        of="listMemberRequests"
        label="Requests"
        empty="There are none."
        columns={{
          Request: ({ memberId, subject }) => <MemberLink memberId={memberId} name={subject} />,
          Received: ({ receivedOn }) => day(receivedOn),
          Status: ({ status }) => <Badge code={status} />,
        }}
      />
    </Section>
  );
}

export function Members(): ReactNode {
  const { can, has, rulebook } = useWorkplace();
  const [search, setSearch] = useState<Schemas['MemberSearch']>();
  return (
    <Page
      title="Members"
      help="members"
      actions={
        can('enrollMember') &&
        !rulebook.linesAreWholeRecords && (
          <Link className="usa-button usa-button--outline" to="/members/new">
            Enroll a member
          </Link>
        )
      }
    >
      <Section title="Find a person">
        <Form
          shape="MemberSearch"
          fields={[
            'ssn',
            { name: 'lastName', hint: 'The whole last name.' },
            'firstName',
            { name: 'ssnLastFour', label: 'Last four of the SSN', hint: 'Instead of the first name.' },
          ]}
          submit="Search"
          onSubmit={(body) => setSearch(body)}
        />
        {search && (
          <List
            of="searchMembers"
            given={{ body: search }}
            label="People found"
            empty="Nobody matches."
            columns={{
              Name: (member) => <MemberLink memberId={member.id} name={nameOf(member)} />,
              Born: ({ birthDate }) => day(birthDate),
              SSN: ({ ssnLastFour }) => `…${ssnLastFour}`,
              Employee: ({ relationship }) => inWords(relationship),
            }}
          />
        )}
      </Section>
      {has('plan-choice') && (
        <Section title="Still to choose a plan">
          <List
            of="listOpenPlanChoices"
            size={10}
            label="Open plan choices"
            empty="Nobody has a choice to make."
            columns={{
              Name: (choice) => <MemberLink {...choice} />,
              System: ({ system }) => system,
              Choice: ({ kind }) => inWords(kind),
              Deadline: ({ deadline }) => day(deadline),
            }}
          />
        </Section>
      )}
      {has('watches') && (
        <Section title="Questions from the agency">
          <List
            of="listWatches"
            size={10}
            label="Questions from the agency"
            empty="There are none."
            columns={{
              Name: (watch) => <MemberLink {...watch} />,
              About: ({ text, explained }) => (
                <>
                  {text} {explained && <Badge code="done">Explained</Badge>}
                </>
              ),
              _Action: ({ id, name }) =>
                can('addWatchNote') && (
                  <FormButton
                    label="Explain"
                    about={name}
                    look="link"
                    shape="NewWatchNote"
                    fields={[{ name: 'text', label: 'Explanation', type: 'long-text' }]}
                    onSubmit={(body) => call('addWatchNote', { path: { id }, body })}
                  />
                ),
            }}
          />
        </Section>
      )}
      {has('member-services') && <Roster />}
    </Page>
  );
}
