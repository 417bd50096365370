import { In } from 'typeorm';
import { selectList } from '../../../common/database/bulk';
import { query, type Transaction } from '../../../common/database/sql';
import type { CalendarDate, Month } from '../../../common/values/dates';
import { type Cents, sumOf } from '../../../common/values/decimal';
import type { ReportingGroup, Totals } from '../../../rulebooks/model';
import { balanceOf, ReceivableEntity, REPORT_BILLS, totalOf } from '../../receivables';
import { PaymentLineEntity } from './payment.entity';

/** What a line of a payment is toward, and how much of that is left to pay. */
export interface Target extends Pick<
  PaymentLineEntity,
  'reportingGroupId' | 'period' | 'receivableId' | 'reportId' | 'ahead'
> {
  /** Lines with the same key draw on the same balance. */
  key: string;
  what: string;
  dueDate: CalendarDate | null;
  /** Null when nobody knows what will be owed. */
  available: Cents | null;
  pending: Cents;
}

interface ReportRow {
  id: string;
  reportingGroupId: string;
  period: Month;
  dueDate: CalendarDate;
  receivableId: string | null;
  totals: Totals;
}

async function billTarget(
  tx: Transaction,
  { id, number, reportingGroupId, period, dueDate, reportId }: ReceivableEntity,
): Promise<Target> {
  const { available, pending } = await balanceOf(tx, id);
  return {
    key: id,
    what: `Bill ${number}`,
    receivableId: id,
    reportId,
    ahead: false,
    reportingGroupId,
    period,
    dueDate,
    available,
    pending,
  };
}

/** What waits for a bill of the period, and would go to this report's. */
async function paidAhead(
  tx: Transaction,
  reportingGroupId: string,
  period: Month,
  reportId: string | null,
): Promise<Cents> {
  return sumOf(await linesAhead(tx, { reportingGroupId, period, reportId }), ({ pending, paid }) => pending + paid);
}

/** A line made for a report that has since been deleted or rejected goes to whichever takes its place. */
export const linesAhead = (
  tx: Transaction,
  bill: Pick<ReceivableEntity, 'reportingGroupId' | 'period' | 'reportId'>,
): Promise<PaymentLineEntity[]> =>
  query(
    tx,
    `SELECT ${selectList(tx, PaymentLineEntity, 'l')} FROM payment_lines l JOIN payments p ON p.id = l.payment_id
      WHERE l.reporting_group_id = $1 AND l.period = $2 AND l.ahead AND l.pending_cents + l.paid_cents > 0
        AND NOT EXISTS (SELECT FROM reports r WHERE r.id = l.report_id AND r.id <> $3 AND r.status <> 'rejected')
      ORDER BY l.report_id = $3 DESC NULLS LAST, p.number, l.position`,
    [bill.reportingGroupId, bill.period, bill.reportId],
  );

export async function targetOfBill(tx: Transaction, employerId: string, id: string): Promise<Target | undefined> {
  const bill = await tx.findOneBy(ReceivableEntity, { id, employerId });
  return bill ? billTarget(tx, bill) : undefined;
}

export async function targetOfReport(tx: Transaction, employerId: string, id: string): Promise<Target | undefined> {
  const [report] = await query<ReportRow>(
    tx,
    `SELECT id, reporting_group_id AS "reportingGroupId", period, due_date AS "dueDate", receivable_id AS "receivableId", coalesce(accepted, reported) AS totals
       FROM reports WHERE id = $1 AND employer_id = $2 AND status NOT IN ('saved', 'rejected')`,
    [id, employerId],
  );
  if (!report) return undefined;
  const { reportingGroupId, period, dueDate, receivableId, totals } = report;
  if (receivableId) return targetOfBill(tx, employerId, receivableId);
  const pending = await paidAhead(tx, reportingGroupId, period, id);
  const available = Math.max(totals.memberContributions + totals.employerContributions - pending, 0);
  return {
    key: id,
    what: `The ${period} report`,
    receivableId: null,
    reportId: id,
    ahead: true,
    reportingGroupId,
    period,
    dueDate,
    available,
    pending,
  };
}

/** The period's open bill, if it has one. Otherwise the money is ahead of its bill. */
export async function targetOfPeriod(
  tx: Transaction,
  group: ReportingGroup,
  period: Month,
  moneyIsIn: boolean,
): Promise<Target> {
  const bills = await tx.find(ReceivableEntity, {
    where: { employerId: group.employerId, reportingGroupId: group.id, period, kind: In(REPORT_BILLS) },
    order: { number: 'ASC' },
  });
  for (const bill of bills) {
    const target = await billTarget(tx, bill);
    // A check takes the place of a debit that is only scheduled.
    if (target.available || (moneyIsIn && (await balanceOf(tx, bill.id)).balance > 0)) return target;
  }
  const pending = totalOf(bills) + (await paidAhead(tx, group.id, period, null));
  return {
    key: '',
    what: period,
    receivableId: null,
    reportId: null,
    ahead: true,
    reportingGroupId: group.id,
    period,
    dueDate: null,
    available: null,
    pending,
  };
}
