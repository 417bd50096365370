import type { SourcePage } from '../../../common/files/report-source';
import { message, type Message } from '../../../common/messages/message';
import { UnreadableFile } from '../../../common/text/text-file';
import { formatAmount } from '../../../common/values/decimal';
import { addAmounts, amountsOf, type FileRecord, noTotals, type Totals } from '../../../rulebooks/model';
import {
  allFieldsOf,
  type DataMap,
  fieldIn,
  isColumn,
  names,
  type Omission,
  sourceOf,
  sourcesOf,
} from '../definition/definition';
import { type AnswerContext, isOpen, type Question } from '../questions/question';
import { questionsAbout } from '../questions/questions';
import { MappedFile } from '../reading/mapped-file';
import { placeOf } from '../reading/table';
import { type Evidence, NO_EVIDENCE } from './evidence';
import { proposeMap } from './propose-map';
import { joined, type Sample, sampleOf } from './sample';

export const mapReadsOtherwise = message({
  code: 'map-reads-otherwise',
  severity: 'warning',
  text: 'In the first rows, the map reads {read}, but the headings and values suggest {suggested}.',
  remedy:
    'Check the tie-out. Then open the map with this file, in the portal or at /v1/data-map-proposals?saved=true, and save it as it should be.',
});

const MOST_MESSAGES = 200;
const PREVIEW_ROWS = 20;
const SAMPLE_LINES = 2000;
/** A pay code's answer can raise a question about a column, and that answer one more. */
const ROUNDS_OF_ANSWERS = 3;

/** A file as a map reads it, with nothing stored. */
export interface Trial {
  file: MappedFile;
  questions: Question[];
  faults: Message[];
  firstRows: Extract<FileRecord, { row: number }>[];
  /** Of all the lines, of those of each reporting month, and of the members' own investment money. */
  totals: Totals;
  months: Map<string, Totals>;
  monthsEarned: Set<string>;
  ownMoney: number;
}

export async function tryMap(
  map: DataMap,
  pages: readonly SourcePage[],
  context: AnswerContext,
  extent: 'whole' | 'head' = 'whole',
): Promise<Trial> {
  const file = new MappedFile(map, pages, { ...context, isTrial: true });
  const trial: Trial = {
    file,
    questions: [],
    faults: [],
    firstRows: [],
    totals: noTotals(),
    months: new Map(),
    monthsEarned: new Set(),
    ownMoney: 0,
  };
  const take = (found: FileRecord | Message): void => {
    if ('code' in found && trial.faults.length < MOST_MESSAGES) trial.faults.push(found);
    if ('code' in found || !('row' in found)) return;
    if (trial.firstRows.length < PREVIEW_ROWS) trial.firstRows.push(found);
    const month = trial.months.get(found.heading.period) ?? noTotals();
    trial.months.set(found.heading.period, month);
    for (const { instruction, source } of found.lines) {
      for (const totals of [trial.totals, month]) addAmounts(totals, amountsOf(instruction));
      if (instruction.kind === 'earnings') trial.monthsEarned.add(instruction.periodBegin.slice(0, 7));
      if (instruction.kind === 'contribution' && !source.withheld) trial.ownMoney += instruction.amount ?? 0;
    }
  };
  try {
    await file.readAll(take, extent);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    trial.faults.push(...error.messages);
  }
  return { ...trial, questions: questionsAbout(file, context) };
}

/** Answers the open questions that have a very likely answer, and tries the map again until none is left. */
export async function withLikelyAnswers(
  given: DataMap,
  pages: readonly SourcePage[],
  context: AnswerContext,
  extent: 'whole' | 'head' = 'whole',
): Promise<Trial> {
  let trial = await tryMap(given, pages, context, extent);
  for (let round = 0; round < ROUNDS_OF_ANSWERS; round++) {
    const likely = trial.questions
      .filter(isOpen)
      .flatMap(({ choices, suggested }) => choices.find(({ id }) => id === suggested) ?? []);
    if (likely.length === 0) break;
    trial = await tryMap(
      likely.reduce((map, choice) => choice.apply(map), trial.file.map),
      pages,
      context,
      extent,
    );
  }
  return trial;
}

async function firstLines(page: SourcePage): Promise<SourcePage> {
  const head: string[] = [];
  for await (const lines of page.lines()) if (head.push(...lines.slice(0, SAMPLE_LINES)) >= SAMPLE_LINES) break;
  return { ...page, head: head.slice(0, SAMPLE_LINES) };
}

/** The sample of the sheet that has the most to map, with the rows of the others that are like it. */
export async function sampleOfFile(
  pages: readonly SourcePage[],
  context: AnswerContext,
  extent: 'whole' | 'head',
): Promise<Sample | undefined> {
  const samples = [];
  for (const page of pages) {
    const sample = sampleOf(extent === 'head' ? page : await firstLines(page));
    const { map } = pages.length > 1 ? proposeMap(sample, NO_EVIDENCE, context) : { map: undefined };
    const hasPeople =
      map !== undefined &&
      (fieldIn(map, 'ssn') ?? map.employeeNumber ?? fieldIn(map, 'fullName', 'lastName')) !== undefined;
    const score = [
      !page.hidden,
      hasPeople,
      map && fieldIn(map, 'compensation'),
      map && fieldIn(map, 'ssn'),
    ].reduce<number>((sum, has) => sum * 2 + Number(Boolean(has)), 0);
    samples.push({
      sample,
      score: score * 1000 + (map ? allFieldsOf(map).length : sample.columns.length) + Number(sample.hasPeopleAcross),
    });
  }
  const [best, ...others] = samples.sort((a, b) => b.score - a.score).map(({ sample }) => sample);
  return best && joined(best, others);
}

/** What is worth knowing of a map that has no list of what it leaves out. */
export interface SecondOpinion {
  /** The columns that it does not read, and that there is no need to. */
  assumed: Omission[];
  warnings: Message[];
}

/** Compares such a map's reading of a file's first rows with that of a map proposed afresh. */
export async function secondOpinion(
  map: DataMap,
  pages: readonly SourcePage[],
  sample: Sample,
  evidence: Evidence,
  context: AnswerContext,
): Promise<SecondOpinion> {
  const saved = await tryMap(map, pages, context, 'head');
  const read = saved.file.sheetsRead.map(({ page }) => page);
  const fresh = await withLikelyAnswers(proposeMap(sample, evidence, context).map, read, context, 'head');
  const proposed = fresh.file.map;
  const inUse = sample.columns.filter((column) =>
    allFieldsOf(map)
      .flatMap(sourcesOf)
      .some((source) => names(source, placeOf(column))),
  );
  const isUnread = (source: Omission): boolean =>
    isColumn(source) && !inUse.some((column) => names(source, placeOf(column)));

  const figures: [what: string, read: number, suggested: number][] = [
    ['of pay', saved.totals.compensation, fresh.totals.compensation],
    ['hours', saved.totals.hours, fresh.totals.hours],
    ['of members’ own investment money', saved.ownMoney, fresh.ownMoney],
  ];
  const columnOf = (each: DataMap, field: 'memberContribution' | 'employerContribution'): string =>
    JSON.stringify(sourceOf(fieldIn(each, field) ?? {}));
  const isSwapped =
    fieldIn(map, 'memberContribution') &&
    columnOf(map, 'memberContribution') === columnOf(proposed, 'employerContribution');
  if (isSwapped)
    figures.push(['of member contributions', saved.totals.memberContributions, fresh.totals.memberContributions]);
  const isSure = fieldIn(proposed, 'compensation') !== undefined && fresh.faults.length <= saved.faults.length;
  const hasHours = fieldIn(proposed, 'hours') !== undefined;
  const differing = figures.filter(([what, one, other]) => isSure && one !== other && (what !== 'hours' || hasHours));

  const earned = ({ monthsEarned }: Trial): string => `pay earned in ${[...monthsEarned].sort().join(' and ')}`;
  const isMisdated =
    isSure &&
    fieldIn(map, 'paidDate') &&
    saved.monthsEarned.size > 0 &&
    fresh.monthsEarned.size > 0 &&
    earned(saved) !== earned(fresh) &&
    !fieldIn(map, 'periodBegin');
  const counted = differing.length > 0 ? [] : allFieldsOf(proposed).flatMap(sourcesOf);
  const omitted = (proposed.leftOut ?? []).map((each) =>
    /^(total|gross)-/.test(each.reason) ? { ...each, reason: 'already-counted' as const } : each,
  );
  const describe = (place: 1 | 2): string =>
    differing.map((each) => `${formatAmount(each[place])} ${each[0]}`).join(' and ');
  return {
    assumed: [
      ...omitted,
      ...counted.map((source): Omission => ({ ...sourceOf(source), reason: 'already-counted' })),
    ].filter(isUnread),
    warnings: [
      ...(differing.length > 0 ? [mapReadsOtherwise({ read: describe(1), suggested: describe(2) })] : []),
      ...(isMisdated ? [mapReadsOtherwise({ read: earned(saved), suggested: earned(fresh) })] : []),
    ],
  };
}
