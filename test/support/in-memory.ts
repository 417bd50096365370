import {
  type Account,
  type EditContext,
  emptyAccount,
  type Line,
  Rulebook,
  withChanges,
} from '../../src/rulebooks/model';

/** Edits one person's lines, showing the rules no more of the account than they ask for. */
export function editInMemory(rulebook: Rulebook, account: Account, lines: Line[], context: EditContext) {
  const needs = rulebook.needs(lines, context.parameters);
  const paid = account.paid.filter(({ year }) => year >= (needs.paidSince ?? Infinity));
  const { memberships, employments } = account;
  const {
    enrollment,
    history,
    allService,
    lastingUntil = '',
  } = needs.refine?.({ ...emptyAccount(), memberships, employments, paid }) ?? needs;
  const wanted = (date: string) => history !== null && history.from <= date && date <= history.through;
  const shown = {
    ...account,
    paid,
    ...(!enrollment && {
      periods: [],
      member: Object.keys(account.member?.facts ?? {}).length > 0 ? account.member : null,
    }),
    entries: account.entries.filter((entry) => wanted(entry.periodBegin) && entry.periodEnd >= lastingUntil),
    credits: account.credits.filter((credit) => allService === true || wanted(`${credit.month}-01`)),
  };

  const outcome = rulebook.edit(shown, lines, context);
  const changed = withChanges(account, outcome.changes);
  return {
    ...outcome,
    codes: outcome.messages.filter(({ severity }) => severity !== 'confirmation').map(({ code }) => code),
    entries: outcome.changes.entries,
    account: { ...changed, entries: changed.entries.map((entry, index) => ({ ...entry, sequence: index + 1 })) },
  };
}

export const monthsIn = ({ credits }: Account) =>
  credits.reduce((sum, { numerator, denominator }) => sum + numerator / denominator, 0);
