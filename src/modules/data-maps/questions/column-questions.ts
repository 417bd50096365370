import { oneOf, quote } from '../../../common/messages/message';
import { columnLetter } from '../../../common/text/delimited';
import { formatAmount } from '../../../common/values/decimal';
import {
  leavingOut,
  type Target,
  withHeldPart,
  withPay,
  withPayCode,
  withSharedAmount,
  withWhole,
} from '../definition/changes';
import { type DataMap, fieldIn, names, type Reason, REASONS } from '../definition/definition';
import type { MapField } from '../definition/vocabulary';
import {
  holdsPayCodes,
  isLabelColumn,
  isRegularCode,
  isUnusualPay,
  meaningOf,
  NEVER_PAY,
  setsRowsApart,
} from '../meanings/meanings';
import type { MappedFile } from '../reading/mapped-file';
import { type Column, describeColumn, placeOf } from '../reading/table';
import { type ColumnTally, keyOfColumn } from '../reading/tally';
import type { AnswerContext, Choice, Question } from './question';
import { codeColumnUndecided, columnNew, columnUndecided } from './question-messages';

type Unit = 'compensation' | 'hours';

export const idOfColumn = (column: Column): string => `column:${keyOfColumn(column)}`;

export function targetOf(column: Column, values: Iterable<string> = []): Target {
  const hasDecimalComma = [...values].some((value) => /^[-(\d. ]*\d,\d\d?\)?$/.test(value));
  return { source: column.source, place: placeOf(column), formats: hasDecimalComma ? { decimalMark: 'comma' } : {} };
}

const IDS: Record<Unit, Record<'regular' | 'overtime' | 'whole' | 'heldOvertime' | 'heldOther', string>> = {
  compensation: {
    regular: 'pay',
    overtime: 'overtime-pay',
    whole: 'all-pay',
    heldOvertime: 'overtime-in-pay',
    heldOther: 'not-reportable-in-pay',
  },
  hours: {
    regular: 'hours',
    overtime: 'overtime-hours',
    whole: 'all-hours',
    heldOvertime: 'overtime-in-hours',
    heldOther: 'not-reportable-in-hours',
  },
};

const SHARED: [MapField, id: string, label: string][] = [
  ['memberContribution', 'member-contribution', 'The member’s contribution'],
  ['employerContribution', 'employer-contribution', 'The employer’s contribution'],
  ['amount', 'own-contribution', 'The member’s own money: a Plan 3 contribution, or a deferral to this group'],
];

/** The choice that the map has made for a column, if it has made one. */
function answerFor(map: DataMap, column: Column, { overtime, regular }: AnswerContext): string | undefined {
  const isOther = (status: string | undefined): status is string =>
    status !== undefined && status !== regular && status !== overtime;
  const place = placeOf(column);
  for (const { fields = [] } of [...map.lines, map]) {
    const status = fields.find(({ field }) => field === 'status')?.constant;
    for (const each of fields) {
      const ids = each.field === 'compensation' || each.field === 'hours' ? IDS[each.field] : undefined;
      const held = each.holds?.find((source) => names(source, place));
      if (held && each.field === 'compensation' && isOther(held.status)) return `${held.status}-in-pay`;
      if (held && ids) return held.status === undefined ? ids.heldOther : ids.heldOvertime;
      if (![each, ...(each.plus ?? [])].some((source) => names(source, place))) continue;
      if (each.field === 'compensation' && isOther(status)) return status;
      if (ids) return status === overtime && overtime !== regular ? ids.overtime : ids.regular;
      return SHARED.find(([field]) => field === each.field)?.[1] ?? each.field;
    }
  }
  return map.leftOut?.find((source) => names(source, place))?.reason;
}

/** `without` is what the unit comes to if the column is neither added nor taken out. */
function choicesIn(
  unit: Unit,
  target: Target,
  total: number,
  without: number,
  { regular, overtime }: AnswerContext,
): Choice[] {
  const ids = IDS[unit];
  const noun = unit === 'hours' ? 'hours' : 'pay';
  const choice = (id: string, label: string, result: number, apply: Choice['apply']): Choice => ({
    id,
    label,
    [unit]: result,
    apply,
  });
  const added = [
    choice(ids.regular, `Regular ${noun} or paid leave`, without + total, (map) =>
      withPay(map, target, unit, regular, regular),
    ),
    choice(ids.overtime, `Overtime ${noun}`, without + total, (map) => withPay(map, target, unit, overtime, regular)),
  ];
  if (without === 0) return added;
  return [
    ...added,
    choice(ids.whole, `All the ${noun}, in place of the other columns`, total, (map) =>
      withWhole(map, target, unit, regular),
    ),
    choice(ids.heldOvertime, `Overtime that is already in the ${noun}`, without, (map) =>
      withHeldPart(map, target, unit, overtime),
    ),
    choice(ids.heldOther, `Not reportable, and to be taken out of the ${noun}`, without - total, (map) =>
      withHeldPart(map, target, unit, undefined),
    ),
  ];
}

/** Kinds of pay that have a status of their own, such as a bonus. */
function otherPayChoices(
  target: Target,
  total: number,
  without: number,
  { rulebook, statuses, regular }: AnswerContext,
  answer: string | undefined,
): Choice[] {
  const offered = statuses.filter(
    ({ code }) => rulebook.statuses.otherPay.includes(code) || answer?.replace('-in-pay', '') === code,
  );
  return offered.flatMap(({ code, meaning }): Choice[] => [
    {
      id: code,
      label: `${code}: ${meaning}`,
      compensation: without + total,
      apply: (map) => withPay(map, target, 'compensation', code, regular),
    },
    ...(without === 0
      ? []
      : [
          {
            id: `${code}-in-pay`,
            label: `${code} that is already in the pay`,
            compensation: without,
            apply: (map: DataMap) => withHeldPart(map, target, 'compensation', code),
          },
        ]),
  ]);
}

const leaveOut = (target: Target, reason: Reason): Choice => ({
  id: reason,
  label: `Leave it out: ${REASONS[reason]}`,
  apply: (map) => leavingOut(map, target, reason),
});

const payCodeChoice = (target: Target): Choice => ({
  id: 'pay-code',
  label: 'It says what kind of pay each row is: ask about each value',
  apply: (map) => withPayCode(map, target),
});

const isReason = (id: string | undefined): id is Reason => id !== undefined && id in REASONS;

function readingsOf(unit: Unit, total: number, without: number): string {
  const noun = unit === 'hours' ? 'The hours are' : 'The pay is';
  if (without === 0) return `No other column is read as ${unit === 'hours' ? 'hours' : 'pay'}.`;
  const [alone, added, taken] = [without, without + total, without - total].map(formatAmount);
  const other = total < without ? `${taken} if it is taken out` : `${formatAmount(total)} if it stands alone`;
  return `${noun} ${alone} without it, ${added} if it is added, and ${other}.`;
}

function amountQuestion(
  { column, total, hasFractions, values }: ColumnTally,
  file: MappedFile,
  taken: Record<Unit, number>,
  context: AnswerContext,
): Question {
  const target = targetOf(column, values);
  const { kind, unit } = meaningOf(column.heading);
  const answer = answerFor(file.map, column, context);
  const without = (each: Unit): number => {
    const ids = IDS[each];
    return (
      taken[each] -
      (answer === ids.regular ||
      answer === ids.overtime ||
      (each === 'compensation' && context.statuses.some(({ code }) => code === answer))
        ? total
        : answer === ids.heldOther
          ? -total
          : 0)
    );
  };
  const isUsedAs = (each: Unit): boolean => Object.values(IDS[each]).includes(answer ?? '');
  const isMoney = isUsedAs('compensation') || (unit !== 'hours' && unit !== 'days');
  const isHours =
    isUsedAs('hours') || (unit !== 'money' && unit !== 'days' && context.rulebook.reporting.linesHaveHours);
  const suggested = NEVER_PAY[kind] ?? (kind === 'deferral' && !context.takesDeferrals ? 'deferral' : undefined);
  const reasons = new Set<Reason>(['already-counted', 'not-reportable', 'not-pay']);
  for (const reason of [kind === 'gross' && isMoney ? 'gross-pay' : undefined, suggested, answer])
    if (isReason(reason)) reasons.add(reason);
  const ownAmounts = context.plans.some((plan) =>
    context.rulebook.reporting.membersSetTheirAmount(context.system, plan),
  );

  const choices: Choice[] = [
    ...(isMoney ? choicesIn('compensation', target, total, without('compensation'), context) : []),
    ...(isMoney ? otherPayChoices(target, total, without('compensation'), context, answer) : []),
    ...(isHours ? choicesIn('hours', target, total, without('hours'), context) : []),
    ...(unit === 'days' || answer === 'days'
      ? [
          {
            id: 'days',
            label: 'Days worked',
            apply: (map: DataMap) => withPay(map, target, 'days', context.regular, context.regular),
          },
        ]
      : []),
    ...SHARED.filter(([field, id]) => answer === id || (isMoney && (field !== 'amount' || ownAmounts))).map(
      ([field, id, label]) => ({
        id,
        label,
        apply: (map: DataMap) => withSharedAmount(map, target, field),
      }),
    ),
    ...(hasFractions ? [] : [payCodeChoice(target)]),
    ...[...reasons].map((reason) => leaveOut(target, reason)),
  ];
  const about = { column: describeColumn(column), total: formatAmount(total) };
  const asked = isMoney ? 'compensation' : 'hours';
  const message = suggested
    ? columnNew({ ...about, reason: REASONS[suggested] })
    : columnUndecided({ ...about, field: asked, readings: readingsOf(asked, total, without(asked)) });
  return {
    id: idOfColumn(column),
    topic: 'column',
    subject: column.heading || describeColumn(column),
    amount: total,
    choices,
    answer,
    suggested: answer ? undefined : suggested,
    message: answer ? undefined : { ...message, ...placeInFile(column) },
  };
}

export const placeInFile = ({ index, heading, source }: Column): { column: string; heading: string | undefined } => ({
  column: source.start === undefined ? columnLetter(index) : String(source.start),
  heading: heading || undefined,
});

function codeColumnQuestion({ column, values }: ColumnTally): Question {
  const target = targetOf(column);
  const codes = oneOf(
    [...values]
      .sort((a, b) => Number(isUnusualPay(b)) - Number(isUnusualPay(a)))
      .slice(0, 3)
      .map(quote),
  );
  return {
    id: idOfColumn(column),
    topic: 'column',
    subject: column.heading || describeColumn(column),
    choices: [payCodeChoice(target), leaveOut(target, 'not-pay')],
    message: { ...codeColumnUndecided({ column: describeColumn(column), codes }), ...placeInFile(column) },
  };
}

/** One for each column that has amounts, and for each that has pay codes which the map does not read. */
export function columnQuestions(file: MappedFile, taken: Record<Unit, number>, context: AnswerContext): Question[] {
  const { map, tally } = file;
  const readsPay = fieldIn(map, 'compensation') !== undefined;
  return [...tally.columns.values()]
    .sort((a, b) => a.column.index - b.column.index)
    .flatMap((found) => {
      const { column, values, hasFractions } = found;
      const answer = answerFor(map, column, context);
      if (found.holdsAmounts && (answer !== undefined || !isLabelColumn(column.heading, hasFractions)))
        return amountQuestion(found, file, taken, context);
      const codes = [...values];
      const hasCodes =
        readsPay &&
        answer === undefined &&
        ((holdsPayCodes(column.heading, codes) && !codes.every(isRegularCode)) || setsRowsApart(column.heading, codes));
      return hasCodes ? codeColumnQuestion(found) : [];
    });
}
