import { message, type Message } from '../../../common/messages/message';
import { leavingOut, withHeldPart, withPay, withPayCode, withSharedAmount, withStatuses } from '../definition/changes';
import type { DataMap, FieldMap } from '../definition/definition';
import {
  isLabelColumn,
  isStateDeferral,
  kindOfCode,
  meaningOf,
  mentionsEmployer,
  namesTheStatesPlan,
  NEVER_PAY,
  wordsOf,
} from '../meanings/meanings';
import { targetOf } from '../questions/column-questions';
import type { AnswerContext } from '../questions/question';
import { describeColumn } from '../reading/table';
import { type Candidate, ofKind, PayTests, type Use, type Uses, withAmounts } from './candidates';
import { type Evidence, ssnIn } from './evidence';
import { type CodeColumns, findCodeColumns } from './propose-codes';
import { proposeContributions } from './propose-contributions';
import { proposeFields } from './propose-fields';
import { couldBeHours, hoursThatAddUp, proposeHours } from './propose-hours';
import { PayProposal, payUnder } from './propose-pay';
import { MOST_COLUMNS, type Sample, type SampleColumn, withRows } from './sample';

export const payNotBelieved = message({
  code: 'pay-not-believed',
  severity: 'warning',
  field: 'compensation',
  text: '{column} is headed like pay, but it {reason}. It may be a year-to-date figure or a yearly salary.',
  remedy: 'Check it against one person’s pay stub before you say that it is the pay.',
});

export const peopleAcrossColumns = message({
  code: 'people-across-columns',
  severity: 'rejection',
  text: 'The file has a column for each person and a row for each kind of pay, which cannot be read.',
  remedy:
    'Export a report with a row for each person, or for each person and pay item, with their SSN. In QuickBooks, the Payroll Item Detail report has one.',
});

export const noRowsToMap = message({
  code: 'no-rows-to-map',
  severity: 'rejection',
  text: `No headings, and no rows with an SSN, were found in the first 200 lines and ${MOST_COLUMNS} columns.`,
  remedy: 'Send a payroll export with a row for each person or each payment.',
});

const CONTRIBUTIONS = ['member-contribution', 'employer-contribution', 'contribution'] as const;
const NOT_PAY_CODES = ['tax', 'deduction', 'deferral', 'net-pay', 'year-to-date', 'not-reportable', ...CONTRIBUTIONS];

function candidatesAmong(columns: readonly SampleColumn[]): Candidate[] {
  const hasFractions = ({ values }: SampleColumn): boolean =>
    values.some((value) => /[.:$]/.test(value.replace(/\.0$/, '')));
  return columns
    .filter((column) => column.isNumeric && !isLabelColumn(column.heading, hasFractions(column)))
    .map((column) => {
      const meaning = meaningOf(column.heading);
      const isDuration = column.values.some((value) => /^\d+:\d\d/.test(value));
      return {
        ...column,
        ...meaning,
        unit: isDuration ? 'hours' : column.values.some((value) => value.includes('$')) ? 'money' : meaning.unit,
      };
    });
}

/** Those that are left out whatever else the file holds. */
function neverPay(columns: readonly Candidate[], context: AnswerContext): Uses {
  const { system, otherSystems, rulebook } = context;
  const uses: Uses = new Map();
  for (const column of columns) {
    const { kind, unit, heading } = column;
    const words = wordsOf(heading).toUpperCase().split(' ');
    const isOfAnotherSystem = !words.includes(system) && otherSystems.some((other) => words.includes(other));
    const isTime = unit === 'hours' || unit === 'days';
    const reason =
      NEVER_PAY[kind] ??
      (kind === 'deferral' ? kind : undefined) ??
      (isOfAnotherSystem || (isTime && !rulebook.reporting.linesHaveHours) || words.includes('MILES')
        ? 'not-pay'
        : undefined);
    if (reason) uses.set(column, reason);
  }
  return uses;
}

/** A group for deferred compensation takes the deferrals, and nothing else. */
function forDeferrals(map: DataMap, columns: readonly Candidate[], { system }: AnswerContext): DataMap {
  const all = ofKind(columns, 'deferral');
  const areNamed = all.some(({ heading }) => namesTheStatesPlan(heading));
  const deferrals = all.filter(({ heading }) => isStateDeferral(heading) && (!areNamed || namesTheStatesPlan(heading)));
  const lines = deferrals.map((column) => {
    const fields: FieldMap[] = [
      {
        field: mentionsEmployer(column.heading) ? 'employerAmount' : 'amount',
        ...column.source,
        ...targetOf(column, column.values).formats,
      },
      ...(/roth/i.test(column.heading) ? [{ field: 'taxed', constant: 'Y' } as const] : []),
    ];
    return { kind: 'contribution', fields } as const;
  });
  const others = columns.filter((column) => !all.includes(column));
  return others.reduce((each, column) => leavingOut(each, targetOf(column), 'not-pay'), {
    ...map,
    fields: [...map.fields, { field: 'system', constant: system } as const],
    lines: [...map.lines, ...lines],
  });
}

function withCodes(given: DataMap, { ofRow, inTitles }: CodeColumns): DataMap {
  const map = ofRow.reduce((each, column) => withPayCode(each, targetOf(column)), given);
  return inTitles ? { ...map, fields: [...map.fields, { field: 'status', ...inTitles.source, above: true }] } : map;
}

function withUse(
  map: DataMap,
  column: Candidate,
  use: Use,
  field: 'compensation' | 'hours',
  { regular, overtime }: AnswerContext,
): DataMap {
  const target = targetOf(column, column.values);
  switch (use) {
    case 'regular':
    case 'overtime':
      return withPay(map, target, field, use === 'regular' ? regular : overtime, regular);
    case 'days':
      return withPay(map, target, 'days', regular, regular);
    case 'overtime-held':
      return overtime === regular
        ? leavingOut(map, target, 'already-counted')
        : withHeldPart(map, target, field, overtime);
    case 'not-reportable-held':
      return withHeldPart(map, target, field, undefined);
    case 'member-contribution':
      return withSharedAmount(map, target, 'memberContribution');
    case 'employer-contribution':
      return withSharedAmount(map, target, 'employerContribution');
    case 'own-contribution':
      return withSharedAmount(map, target, 'amount');
    default:
      return leavingOut(map, target, use);
  }
}

/** A part can be held only once the column that holds it is in the map. */
const inOrder = (uses: Uses): [Candidate, Use][] =>
  [...uses].sort(
    ([a, useOfA], [b, useOfB]) => Number(useOfB === 'regular') - Number(useOfA === 'regular') || a.index - b.index,
  );

/** Headed only "Regular" or "Overtime", a column is hours if it adds up to them, or if it is too small to be pay. */
function withUnits(columns: Candidate[]): Candidate[] {
  const parts = hoursThatAddUp(columns)?.parts ?? [];
  const bare = columns.filter(
    ({ unit, kind }) => unit === undefined && ['regular', 'leave', 'overtime'].includes(kind),
  );
  const hasHours = columns.some(({ unit }) => unit === 'hours');
  const areHours =
    !hasHours &&
    ofKind(bare, 'regular').length > 0 &&
    bare.every(couldBeHours) &&
    columns.some(({ unit }) => unit === 'money');
  return columns.map((column) =>
    parts.includes(column) || (areHours && bare.includes(column)) ? { ...column, unit: 'hours' } : column,
  );
}

/** A map from a sample's headings and values. What they leave in doubt is not in it, and so becomes a question. */
export function proposeMap(
  sample: Sample,
  evidence: Evidence,
  context: AnswerContext,
): { map: DataMap; remarks: Message[] } {
  const empty: DataMap = {
    format: sample.format,
    ...(sample.headingRows > 1 && { headingRows: sample.headingRows }),
    fields: [],
    lines: [],
    leftOut: [],
  };
  if (sample.hasPeopleAcross) return { map: empty, remarks: [peopleAcrossColumns()] };
  const described = proposeFields(empty, sample, evidence, context);
  const codes = findCodeColumns(described.rest, described.checks);
  const codeColumns = [...codes.ofRow, ...codes.ofAmounts.map(({ code }) => code)];
  const codeOf = (row: number): string => codes.ofRow.map(({ cells }) => cells[row]).join(' ');
  const rows = described.checks.map((_check, row) => row);
  const hasDeferralCode = rows.some((row) => kindOfCode(codeOf(row)) === 'deferral');

  // The rows of taxes and deductions would spoil every sum.
  const payRows = new Set(rows.filter((row) => !NOT_PAY_CODES.includes(kindOfCode(codeOf(row)))));
  const keep = (row: number): boolean => payRows.has(row);
  const numbers = candidatesAmong(
    withRows(
      described.rest.filter((column) => !codeColumns.includes(column)),
      keep,
    ),
  );
  if (context.takesDeferrals && !hasDeferralCode)
    return { map: forDeferrals(described.map, numbers, context), remarks: [] };
  const columns = withUnits(numbers);
  const tests = new PayTests(
    columns,
    described.checks.filter((_check, row) => keep(row)),
    rows.filter(keep).map((row) => ssnIn(described.ssns?.cells[row] ?? '')),
    evidence,
  );

  const settled = neverPay(columns, context);
  const repeated =
    codes.ofRow.length > 0
      ? withAmounts(columns).filter((column) => !settled.has(column) && tests.repeatsWithinChecks(column.figures))
      : [];
  const coded = codes.ofAmounts.flatMap(({ amounts }) => amounts.map(({ index }) => index));
  const hasOwnRegular = columns.some(({ index, kind }) => kind === 'regular' && !coded.includes(index));
  const firstCoded = hasOwnRegular ? [] : (codes.ofAmounts[0]?.amounts.map(({ index }) => index) ?? []);
  const open = columns
    .filter((column) => !settled.has(column) && !repeated.includes(column))
    .map((column): Candidate =>
      coded.includes(column.index)
        ? {
            ...column,
            kind: firstCoded.includes(column.index) ? 'regular' : 'leave',
            unit: /hours|hrs/i.test(column.heading) ? 'hours' : 'money',
          }
        : column,
    );
  const money = open.filter(
    ({ unit, kind }) => unit !== 'hours' && unit !== 'days' && !CONTRIBUTIONS.some((each) => each === kind),
  );
  const pay = new PayProposal(money, tests);
  const figures = payUnder(pay.uses, payRows.size);
  const hours = proposeHours(
    open.filter(({ unit }) => unit === 'hours'),
    { figures, columns: money, uses: pay.uses },
    tests,
  );
  const hasOwnAmounts = context.plans.some((plan) =>
    context.rulebook.reporting.membersSetTheirAmount(context.system, plan),
  );
  const undecided = (column: Candidate): boolean => (pay.uses.get(column) ?? 'deduction') === 'deduction';
  const contributions = proposeContributions(
    ofKind(open, ...CONTRIBUTIONS, 'unknown').filter(undecided),
    figures,
    tests,
    hasOwnAmounts,
  );

  for (const column of ofKind(repeated, 'gross').filter(({ unit }) => (unit === 'hours' ? hours : pay.uses).size > 0))
    settled.set(column, 'already-counted');
  const [days, otherDays] = withAmounts(ofKind(open, 'plain', 'regular', 'gross')).filter(
    ({ unit }) => unit === 'days',
  );
  if (days && !otherDays && hours.size === 0) settled.set(days, 'days');

  let map = withCodes(described.map, codes);
  const isOwnLine = ([{ index }, use]: [Candidate, Use]): boolean => coded.includes(index) && use === 'regular';
  const decided = [
    ['compensation', pay.uses],
    ['hours', hours],
    ['compensation', new Map([...settled, ...contributions])],
  ] as const;
  for (const [field, uses] of decided)
    for (const [column, use] of inOrder(uses).filter((each) => !isOwnLine(each)))
      map = withUse(map, column, use, field, context);
  for (const { code, amounts } of codes.ofAmounts) {
    const fields = decided.flatMap(([field, uses]) =>
      [...uses]
        .filter((each) => isOwnLine(each) && amounts.some(({ index }) => index === each[0].index))
        .map(([{ source }]) => ({ field, ...source })),
    );
    if (fields.length > 0)
      map = {
        ...map,
        lines: [...map.lines, { kind: 'earnings', fields: [...fields, { field: 'status', ...code.source }] }],
      };
  }
  if (context.takesDeferrals) map = { ...map, fields: [...map.fields, { field: 'system', constant: context.system }] };
  const remarks = pay.doubt
    ? [payNotBelieved({ column: describeColumn(pay.doubt.column), reason: pay.doubt.reason })]
    : [];
  return { map: withStatuses(map, context.regular), remarks };
}
