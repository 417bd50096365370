import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api/queries';
import { useWorkplace } from '../session/workplace';
import { Loaded } from '../ui/feedback';
import { day, dollars, isPositive, month, plus } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Page, Section } from '../ui/page';
import { Attention } from './attention';
import { ContributionsChart } from './contributions-chart';

function Balance(): ReactNode {
  return (
    <Loaded from={useApi('listAgeing', { query: { limit: 1000 } })}>
      {({ data }) => {
        const [balance, overdue] = [
          plus(...data.map((each) => each.balance)),
          plus(...data.map((each) => each.overdue)),
        ];
        return (
          <>
            <p className="figure">{dollars(balance)}</p>
            <p>
              {isPositive(overdue) ? <Badge code="overdue">{dollars(overdue)} overdue</Badge> : 'Nothing is overdue.'}{' '}
              <Link to="/bills">See your bills</Link>
            </p>
          </>
        );
      }}
    </Loaded>
  );
}

const Chart = (): ReactNode => (
  <Loaded from={useApi('listMonthlyTotals')}>{({ data }) => <ContributionsChart months={data} />}</Loaded>
);

export function Home(): ReactNode {
  const { employer, rulebook, can } = useWorkplace();
  return (
    <Page title={employer?.name ?? 'Home'}>
      {can('listDueReports') && (
        <Section title="Reports due">
          <List
            of="listDueReports"
            label="Reports due"
            empty="No report is due."
            columns={{
              Month: ({ period, version }) => `${month(period)}${version > 1 ? `, payroll ${version}` : ''}`,
              Group: ({ reportingGroup }) => reportingGroup,
              Due: ({ dueDate }) => (
                <>
                  {day(dueDate)} {dueDate < rulebook.today && <Badge code="overdue" />}
                </>
              ),
              _Action: ({ reportId }) => (
                <Link to={`/reports/${reportId ?? ''}`}>{reportId ? 'Carry on' : 'Start the report'}</Link>
              ),
            }}
          />
        </Section>
      )}
      <div className="beside">
        <Section title="Needs attention">
          <Attention />
        </Section>
        {can('listAgeing') && (
          <Section title="Balance">
            <Balance />
          </Section>
        )}
      </div>
      {can('listMonthlyTotals') && (
        <Section title="Contributions in the last twelve months">
          <Chart />
        </Section>
      )}
    </Page>
  );
}
