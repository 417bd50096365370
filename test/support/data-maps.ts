import { Readable } from 'node:stream';
import { pagesOf } from '../../src/common/files/report-source';
import { UnreadableFile } from '../../src/common/text/text-file';
import type { DataMap } from '../../src/modules/data-maps/definition/definition';
import { type Evidence } from '../../src/modules/data-maps/proposing/evidence';
import { sampleOfFile, tryMap, withLikelyAnswers } from '../../src/modules/data-maps/proposing/proposal';
import { proposeMap } from '../../src/modules/data-maps/proposing/propose-map';
import { answered } from '../../src/modules/data-maps/questions/answers';
import { totalsOf } from '../../src/modules/data-maps/questions/file-totals';
import type { AnswerContext } from '../../src/modules/data-maps/questions/question';
import { messagesAbout, questionsAbout } from '../../src/modules/data-maps/questions/questions';
import { MappedFile } from '../../src/modules/data-maps/reading/mapped-file';
import { NOBODY } from '../../src/modules/data-maps/reading/people';
import { washington } from '../../src/rulebooks/washington';

// Reads files and proposes maps without the application, for one Washington city in PERS.

export const CONTEXT: AnswerContext = {
  reportingGroup: '2210',
  groups: [{ number: '2210', system: 'PERS' }],
  today: '2026-11-05',
  rulebook: washington,
  directory: NOBODY,
  regular: 'A1',
  overtime: 'A2',
  statuses: washington.codeLists.status!,
  system: 'PERS',
  plans: ['0', '1', '2', '3'],
  otherSystems: ['LEOFF', 'TRS'],
  takesDeferrals: false,
  payrollWeeks: undefined,
};

/** 5.38% and 5.58%, and nobody whom the agency knows. */
export const RATES_ALONE: Evidence = { employees: new Map(), memberRates: [53_800], employerRates: [55_800] };

export const pagesIn = (file: string | Buffer) => pagesOf(() => Readable.from([Buffer.from(file)]));

/** The records and the messages of an upload. */
export async function readMapped(file: string | Buffer, map: DataMap, more: Partial<AnswerContext> = {}) {
  const context = { ...CONTEXT, ...more };
  const found: any[] = [];
  try {
    const mapped = new MappedFile(map, await pagesIn(file), context);
    await mapped.readAll((each) => found.push(each));
    const messages = [
      ...found.filter((each) => 'code' in each),
      ...messagesAbout(mapped, questionsAbout(mapped, context)),
    ];
    return { records: found.filter((each) => 'lines' in each), messages, totals: totalsOf(mapped) };
  } catch (error) {
    if (error instanceof UnreadableFile) return { records: [], messages: error.messages };
    throw error;
  }
}

/** The map proposed for a file, with any answers put into it. */
export async function proposedFor(
  file: string | Buffer,
  {
    answers = {},
    evidence = RATES_ALONE,
    ...more
  }: Partial<AnswerContext> & { answers?: Record<string, string>; evidence?: Evidence } = {},
) {
  const context = { ...CONTEXT, period: '2026-10', ...more };
  const pages = await pagesIn(file);
  const { map, remarks } = proposeMap((await sampleOfFile(pages, context, 'whole'))!, evidence, context);
  let trial = await withLikelyAnswers(map, pages, context);
  const asked = trial.questions.filter(({ message }) => message).map(({ id }) => id);
  for (const [question, choice] of Object.entries(answers))
    trial = await tryMap(answered(trial, [{ question, choice }], context), pages, context);
  return { map: trial.file.map, asked, remarks, questions: trial.questions };
}

/** In cents and hundredths, by the last digit of the SSN and the status: `{ '1 A1': [500000, 16000] }`. */
export function payByPerson(records: any[]) {
  const sums: Record<string, [number, number]> = {};
  for (const { ssn, lines } of records) {
    for (const { instruction } of lines.filter((line: any) => line.instruction.kind === 'earnings')) {
      const sum = (sums[`${ssn.at(-1)} ${instruction.status}`] ??= [0, 0]);
      sum[0] += Number(instruction.compensation);
      sum[1] += Number(instruction.hours);
    }
  }
  return sums;
}

export const doubtsIn = (records: any[]): string[] =>
  records.flatMap(({ row, lines }) =>
    lines.flatMap(({ source }: any) => source.doubts ?? []).map(({ code }: any) => `${row} ${code}`),
  );
