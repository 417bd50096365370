import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import type { Report } from '../api/types';
import { useGroups, useWorkplace } from '../session/workplace';
import { FormButton } from '../ui/dialog';
import { Loaded, Note } from '../ui/feedback';
import type { FieldGiven } from '../ui/field-specs';
import { Form } from '../ui/form';
import { day, dollars, month, monthsAfter, plus } from '../ui/format';
import { List } from '../ui/list';
import { Section } from '../ui/page';

const AMOUNTS = {
  compensation: 'salary',
  memberContributions: 'member contributions',
  employerContributions: 'employer contributions',
};
const DRAFTED = 'Your bank account is drafted tonight for the member and employer contributions.';

const planFields = (index: number, plan = `Plan ${index + 1}`): FieldGiven[] =>
  Object.entries(AMOUNTS).map(([name, label]) => ({
    name: `plans.${index}.${name}`,
    label: `${plan} ${label}`,
    hint: '',
  }));

/** The step between a file's edit and its commit. */
export function SummaryStep({ report: { id, reportingGroup, period } }: { report: Report }): ReactNode {
  const due = useApi('listSummaryDue', { path: { id } });
  const { can } = useWorkplace();
  return (
    <Section title="Contribution summary">
      <Loaded from={due}>
        {({ data: plans }) =>
          plans.length === 0 ? (
            <Note type="success">Your summary agrees with the detail.</Note>
          ) : (
            <>
              <p>These are the detail's totals. Check them against your payroll. {DRAFTED}</p>
              {can('submitSummary') && (
                <Form
                  key={JSON.stringify(plans)}
                  shape="NewContributionSummary"
                  initial={{ reportingGroup, period, plans }}
                  submit="Submit the summary"
                  fields={[
                    ...plans.flatMap(({ plan }, index) => planFields(index, plan)),
                    { name: 'applyCredits', label: 'Use our credits first', hint: '' },
                  ]}
                  onSubmit={(body) => call('submitSummary', { body })}
                />
              )}
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

export function Summaries(): ReactNode {
  const [{ can, rulebook }, { field, only }] = [useWorkplace(), useGroups()];
  const ahead = (
    <FormButton
      label="Send a summary ahead"
      submit="Submit the summary"
      shape="NewContributionSummary"
      intro={<p>A summary on time avoids the late fee, even if the detail is not ready. {DRAFTED}</p>}
      initial={{ reportingGroup: only, period: monthsAfter(rulebook.today, -1), ahead: true, plans: [] }}
      fields={[
        field,
        'period',
        ...[0, 1, 2, 3].flatMap((index): FieldGiven[] => [
          {
            name: `plans.${index}.plan`,
            label: `Plan ${index + 1} code`,
            hint: '',
            topic: 'plan',
            required: index === 0,
          },
          ...planFields(index),
        ]),
      ]}
      onSubmit={(body) => call('submitSummary', { body: { ...body, plans: body.plans.filter(Boolean) } })}
    />
  );
  return (
    <Section title="Contribution summaries" actions={can('submitSummary') && ahead}>
      <List
        of="listSummaries"
        label="Contribution summaries"
        empty="You have submitted none."
        columns={{
          Month: ({ period }) => month(period),
          Plans: ({ plans }) => plans.map(({ plan }) => plan).join(', '),
          Submitted: ({ submittedOn }) => day(submittedOn),
          $Contributions: ({ plans }) =>
            dollars(plus(...plans.flatMap((each) => [each.memberContributions, each.employerContributions]))),
          Draft: ({ paymentId }) => (paymentId ? <Link to={`/payments/${paymentId}`}>See the payment</Link> : 'None'),
        }}
      />
    </Section>
  );
}
