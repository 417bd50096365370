import type { ReactNode } from 'react';
import { call } from '../api/client';
import { useWorkplace } from '../session/workplace';
import { ActionButton } from '../ui/dialog';
import { day, dollars, month } from '../ui/format';
import { List } from '../ui/list';
import { Page, Section } from '../ui/page';
import { EmployerLink } from './employers';

export function Approvals(): ReactNode {
  const { can } = useWorkplace();
  return (
    <Page title="Commit approvals">
      <p className="intro">These reports cannot be committed until you have looked at them.</p>
      <div className="card">
        <List
          of="listCommitApprovals"
          keyOf={({ employerId }) => employerId}
          label="Commit approvals"
          empty="No employer is waiting."
          columns={{
            Employer: ({ employerId, employerName }) => <EmployerLink id={employerId} name={employerName} />,
            Why: ({ reason }) => reason,
            Since: ({ restrictedOn }) => day(restrictedOn),
            Reports: ({ employerId, reportIds }) => (
              <div className="actions">
                {reportIds.map((id, index) => (
                  <EmployerLink key={id} id={employerId} name={`Report ${index + 1}`} to={`/reports/${id}`} />
                ))}
              </div>
            ),
            _Action: ({ employerId: id, employerName }) =>
              can('setCommitRestriction') && (
                <ActionButton
                  label="Approve"
                  about={employerName}
                  look="link"
                  confirm="The employer is told that it can commit."
                  run={() => call('setCommitRestriction', { path: { id }, body: { restricted: false } })}
                />
              ),
          }}
        />
      </div>
    </Page>
  );
}

export const Delinquent = (): ReactNode => (
  <Page title="Delinquent employers">
    <Section title="Reports overdue">
      <List
        of="listOverdueReports"
        label="Reports overdue"
        empty="No report is overdue."
        columns={{
          Employer: ({ employerId, employerName }) => (
            <EmployerLink id={employerId} name={employerName} to="/reports" />
          ),
          Group: ({ reportingGroup }) => reportingGroup,
          Month: ({ period }) => month(period),
          Due: ({ dueDate }) => day(dueDate),
          '$Days late': ({ daysLate }) => daysLate,
        }}
      />
    </Section>
    <Section title="Payments overdue">
      <List
        of="listDelinquencies"
        label="Payments overdue"
        empty="No bill is overdue."
        columns={{
          Employer: ({ employerId, employerName }) => <EmployerLink id={employerId} name={employerName} to="/bills" />,
          Group: ({ reportingGroup }) => reportingGroup,
          Since: ({ overdueSince }) => day(overdueSince),
          $Overdue: ({ overdue }) => dollars(overdue),
          $Balance: ({ balance }) => dollars(balance),
        }}
      />
    </Section>
  </Page>
);
