import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import type { Schemas } from '../api/types';
import { PERSON_FIELDS, withAddressKinds } from '../reports/line-fields';
import { useWorkplace } from '../session/workplace';
import { FormButton } from '../ui/dialog';
import { Loaded, Note } from '../ui/feedback';
import { day, dollars, inWords, month, nameOf, plus, withPlainDates } from '../ui/format';
import { List, Rows } from '../ui/list';
import { Badge, Empty, Facts, Page, Section } from '../ui/page';
import { Employments } from './employments';
import { PlanChoice } from './plan-choice';

type Member = Schemas['Member'];

function Profile({ member }: { member: Member }): ReactNode {
  const { can, has } = useWorkplace();
  const { id, firstName, middleName, lastName, birthDate, gender, addresses, relationship } = member;
  const [path, own] = [{ id }, relationship !== 'prospective' && can('updateMember')];
  const actions = own && (
    <>
      <FormButton
        label="Update"
        about={nameOf(member)}
        submit="Save"
        shape="Profile"
        fields={PERSON_FIELDS}
        initial={{
          firstName,
          middleName,
          lastName,
          birthDate,
          gender,
          addresses: addresses?.length ? addresses : undefined,
        }}
        onSubmit={(body) => call('updateMember', { path, body: withAddressKinds(body) })}
      />
      {has('member-services') && (
        <FormButton
          label="Report a death"
          look="link"
          intro={<p>The certificate must still be sent.</p>}
          shape="DeathNotice"
          fields={['deathDate']}
          onSubmit={(body) => call('sendDeathNotice', { path, body })}
        />
      )}
    </>
  );
  return (
    <Section title="Profile" actions={actions}>
      <Facts
        of={{
          SSN: `…${member.ssnLastFour}`,
          'Member ID': member.memberNumber,
          Born: day(birthDate),
          Died: day(member.deathDate),
          Gender: gender,
          Address: addresses
            ?.map(({ line1, line2, city, state, zip, country }) =>
              [line1, line2, city, [state, zip].join(' ').trim(), country].filter(Boolean).join(', '),
            )
            .join('; '),
          Phone: member.phones?.map(({ number }) => number).join(', '),
          Email: member.emails?.map(({ address }) => address).join(', '),
        }}
      />
    </Section>
  );
}

function Account({ member }: { member: Member }): ReactNode {
  const { can, has, rulebook } = useWorkplace();
  const { id, alerts, memberships, employments, relationship } = member;
  const [path, known] = [{ id }, relationship !== 'prospective'];
  const choosing =
    useApi('listOpenPlanChoices', { query: { memberId: id } }, { enabled: has('plan-choice') }).data?.data ?? [];
  return (
    <>
      {alerts.map(({ code, text }) => (
        <Note key={code + text} type="warning">
          {withPlainDates(text)}
        </Note>
      ))}
      <Profile member={member} />
      <Section title="Memberships">
        {memberships.length === 0 ? (
          <Empty>They are in no system.</Empty>
        ) : (
          <Rows
            label="Memberships"
            rows={memberships}
            columns={{
              Plan: ({ system, plan }) => `${system} ${plan}`,
              Status: ({ status }) => <Badge code={status} />,
              Since: ({ entryDate }) => day(entryDate),
              '$Months of service': ({ serviceCreditMonths }) => serviceCreditMonths,
              _Actions:
                can('enterPlanChoice') &&
                choosing.length > 0 &&
                ((membership) =>
                  choosing.some(({ membershipId }) => membershipId === membership.id) && (
                    <PlanChoice memberId={id} membership={membership} />
                  )),
            }}
          />
        )}
      </Section>
      <Employments jobs={employments} />
      {known && (
        <>
          <Section title="Earnings">
            <List
              of="listMemberEarnings"
              given={{ path, query: { sort: '-period' } }}
              size={12}
              label="Earnings"
              empty="None have been reported."
              columns={{
                Earned: ({ period, reportId }) =>
                  reportId && relationship !== 'staff' && can('getReport') ? (
                    <Link to={`/reports/${reportId}`}>{month(period)}</Link>
                  ) : (
                    month(period)
                  ),
                Kind: ({ status, kind }) => status ?? inWords(kind),
                $Hours: rulebook.linesHaveHours && (({ hours }) => hours),
                $Pay: ({ compensation }) => dollars(compensation),
                $Member: ({ memberContribution, definedContribution }) =>
                  dollars(plus(memberContribution, definedContribution)),
                $Employer: ({ employerContribution }) => dollars(employerContribution),
              }}
            />
          </Section>
          <Section
            title="Notes"
            actions={
              can('addMemberNote') && (
                <FormButton
                  label="Add a note"
                  shape="NewNote"
                  fields={[{ name: 'text', label: 'Note', type: 'long-text' }]}
                  onSubmit={(body) => call('addMemberNote', { path, body })}
                />
              )
            }
          >
            <List
              of="listMemberNotes"
              given={{ path }}
              size={10}
              label="Notes"
              empty="There are none."
              columns={{
                Date: ({ createdAt }) => day(createdAt),
                By: ({ authorName }) => authorName,
                Note: ({ text }) => text,
              }}
            />
          </Section>
        </>
      )}
    </>
  );
}

export function MemberScreen(): ReactNode {
  const { id = '' } = useParams();
  const member = useApi('getMember', { path: { id } });
  return (
    <Page title={member.data ? nameOf(member.data) : 'Member'}>
      <Loaded from={member}>{(found) => <Account member={found} />}</Loaded>
    </Page>
  );
}
