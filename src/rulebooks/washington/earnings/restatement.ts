import { distinct, groupBy, required } from '../../../common/values/collections';
import { monthOf } from '../../../common/values/dates';
import { negate, sumOf } from '../../../common/values/decimal';
import {
  type Account,
  type Amounts,
  amountsOf,
  type ContributionLine,
  type EarningsLine,
  type EditContext,
  type Line,
  netOf,
  NO_AMOUNTS,
  sameAmounts,
} from '../../model';
import { inEditingOrder } from '../../model/line-order';
import { isRestated, isSpread } from './lump-sums';
import { asSent, LEAVE_STATUSES, translateStatus } from './status-codes';
import { isRetireeLine } from './status-edits';

function correctingEarnings(sent: EarningsLine[], account: Account, { group }: EditContext): EarningsLine[] {
  const first = required(sent[0], 'A line');
  const posted = account.entries.filter(
    ({ employerId, system, kind, periodBegin, status }) =>
      employerId === group.employerId &&
      system === first.system &&
      kind === 'earnings' &&
      monthOf(periodBegin) === first.restates &&
      !isSpread(status),
  );
  const wanted = groupBy(sent, (line) => translateStatus(line.status, group, isRetireeLine(line, account)));
  const standing = groupBy(posted, ({ status }) => status ?? '');

  return distinct([...wanted.keys(), ...standing.keys()]).flatMap((status): EarningsLine[] => {
    const [lines = [], entries = []] = [wanted.get(status), standing.get(status)];
    const [was, now] = [netOf(entries), netOf(lines.map(amountsOf))];
    const unpaid = netOf(entries.map(({ particulars }) => ({ ...NO_AMOUNTS, ...particulars?.unpaid })));
    const isSame = (work: Amounts): boolean =>
      work.hours === now.hours && work.days === now.days && work.compensation === now.compensation;
    const sameWork = isSame(was);
    // A line of nothing says that nothing was earned, unless it is how a leave is reported.
    const replacements = lines.filter(
      (line) => LEAVE_STATUSES.includes(status) || !sameAmounts(amountsOf(line), NO_AMOUNTS),
    );
    const last = entries.at(-1);
    if (!last || sameAmounts(was, NO_AMOUNTS))
      return last && (sameWork || (isSame(unpaid) && lines.every(({ paid }) => paid === false))) ? [] : replacements;
    // Contributions follow the work, unless they were posted as sent, were cut by a limit, or are the member's own choice.
    const sameMoney =
      !entries.some(({ discrepancy }) => discrepancy) &&
      sumOf(entries, (entry) => entry.excessCompensation) === 0 &&
      (was.definedContribution === 0 || was.definedContribution === now.memberContribution);
    if (sameWork && sameMoney) return [];

    const { number, origin, system, periodBegin, periodEnd, paidDate, restatedAt, confirmed } = lines[0] ?? first;
    const back = { hours: negate(was.hours), days: negate(was.days), compensation: negate(was.compensation) };
    const sameAs = {
      restatedAt,
      confirmed,
      plan: last.plan,
      typeCode: last.typeCode ?? undefined,
      status: asSent(status, group),
    };
    return [
      { kind: 'earnings', number, origin, system, periodBegin, periodEnd, paidDate, ...sameAs, ...back },
      ...replacements,
    ];
  });
}

/** Contributions have no earning period, so they are restated for the month in which they were paid. */
function correctingContributions(
  sent: ContributionLine[],
  account: Account,
  { group }: EditContext,
): ContributionLine[] {
  const first = required(sent[0], 'A line');
  const posted = account.entries.filter(
    ({ employerId, system, kind, paidDate, taxed }) =>
      employerId === group.employerId &&
      system === first.system &&
      kind === 'contribution' &&
      monthOf(paidDate) === monthOf(first.paidDate) &&
      taxed === (first.taxed ?? group.contributionsTaxed),
  );
  // An amount that is computed from the correcting earnings is already a difference.
  if (sent.some(({ amount }) => amount === undefined)) return sent;
  const [was, now] = [netOf(posted), netOf(sent.map(amountsOf))];
  return [
    {
      ...first,
      amount: now.definedContribution - was.definedContribution,
      employerAmount: now.employerContribution - was.employerContribution,
    },
  ];
}

/**
 * Turns lines that say what a period should have been into those that make it so: for each status that differs, a
 * reversal of all that stands and then the new lines. Restating twice therefore changes nothing more.
 */
export function restated(account: Account, lines: readonly Line[], context: EditContext): readonly Line[] {
  if (!lines.some(({ restates }) => restates)) return lines;
  const ordered = inEditingOrder(lines);
  const earnings = ordered.filter((line): line is EarningsLine => line.kind === 'earnings' && isRestated(line));
  const contributions = ordered.filter((line) => line.kind === 'contribution');
  return [
    ...ordered.filter((line) => line.kind !== 'contribution' && !earnings.includes(line as EarningsLine)),
    ...[...groupBy(earnings, ({ system }) => system).values()].flatMap((own) =>
      correctingEarnings(own, account, context),
    ),
    ...[
      ...groupBy(
        contributions,
        ({ paidDate, taxed = context.group.contributionsTaxed }) => `${monthOf(paidDate)} ${String(taxed)}`,
      ).values(),
    ].flatMap((own) => correctingContributions(own, account, context)),
  ];
}
