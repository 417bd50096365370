import { fieldUnreadable } from '../../../common/messages/field-messages';
import { type Message, message, quote } from '../../../common/messages/message';
import { splitRow } from '../../../common/text/delimited';
import { UnreadableFile } from '../../../common/text/text-file';
import type { FileReader, FileRecord, ReportHeading, ReportingGroup } from '../../model';
import { readRecord, type RecordLayout } from '../../model/layout';
import { MRL, type RecordType } from './layout';
import { INSTRUCTIONS, type MrlValues, summaryIn } from './records';

export const notAnMrlFile = message({
  code: 'file-format-unknown',
  severity: 'rejection',
  field: 'recordType',
  text: 'This is not a Multiple Record Layout file: its first record is not an S, M, E, B, C or T record.',
  remedy: 'Send an MRL file, delimited by tabs or commas or in fixed width. Begin a heading or comment line with L.',
});

export const statusVocabularyUnclear = message({
  code: 'status-vocabulary-unclear',
  severity: 'rejection',
  field: 'status',
  text: 'Reporting group {group} uses both status A (line {regular}) and status A1, so A1 could mean regular pay or overtime.',
  remedy:
    'If A is regular pay and A1 is overtime above double time, set the group’s statusVocabulary to "payroll". Otherwise use A1 alone.',
});

const FIXED_WIDTH = '';
const DELIMITED_START = /^ *"?[SMEBCT]"? *([\t,;|])/i;
const FIXED_WIDTH_START = /^[SMEBCT].{6}\d{6}[A-Z]/i;
const BLANK_OR_COMMENT = /^(?:[\s,;|"]*$| *"?L)/i;

const isRecordType = (letter: string): letter is RecordType => Object.hasOwn(MRL, letter);

const headingIn = (record: MrlValues<RecordType>): ReportHeading => ({
  reportingGroup: record.reportingGroup,
  period: record.reportingPeriod,
  type: record.reportType,
  version: record.version,
});

/** Reads the Multiple Record Layout. The first record shows whether the file is delimited, and by what. */
export class MrlReader implements FileReader {
  private delimiter?: string;
  /** For each reporting group, the first line with status A and the first with A1. */
  private readonly firstUse = { A: new Map<string, number>(), A1: new Map<string, number>() };

  read(text: string, line: number): FileRecord | Message[] {
    if (BLANK_OR_COMMENT.test(text)) return [];
    this.delimiter ??= DELIMITED_START.exec(text)?.[1] ?? (FIXED_WIDTH_START.test(text) ? FIXED_WIDTH : undefined);
    if (this.delimiter === undefined) throw new UnreadableFile([notAnMrlFile({ line })]);

    const row = this.delimiter === FIXED_WIDTH ? text : splitRow(text, this.delimiter);
    const type = (row[0] ?? '').trim().toUpperCase();
    if (!isRecordType(type)) {
      const expected = 'S, M, E, B, C or T, or L for a comment';
      return [fieldUnreadable({ line, field: 'recordType', label: 'record type', value: quote(type), expected })];
    }
    if (type !== 'S') return this.readPerson(type, row, line);
    const record = readRecord(MRL.S, row, line);
    return Array.isArray(record) ? record : { heading: headingIn(record), summary: summaryIn(record, line) };
  }

  finish(groups: readonly ReportingGroup[]): Message[] {
    return groups.flatMap(({ number, statusVocabulary }) => {
      const [regular, line] = [this.firstUse.A.get(number), this.firstUse.A1.get(number)];
      return statusVocabulary === 'standard' && regular && line
        ? [statusVocabularyUnclear({ line, regular, group: number })]
        : [];
    });
  }

  private readPerson(type: Exclude<RecordType, 'S'>, row: string | string[], line: number): FileRecord | Message[] {
    const values = readRecord(MRL[type] as RecordLayout, row, line);
    if (Array.isArray(values)) return values;
    // The layout that read the values and the function that interprets them were chosen by the same letter.
    const record = values as MrlValues<typeof type>;
    const instruction = INSTRUCTIONS[type](record as never);

    if (instruction.kind === 'earnings' && (instruction.status === 'A' || instruction.status === 'A1')) {
      const uses = this.firstUse[instruction.status];
      if (!uses.has(record.reportingGroup)) uses.set(record.reportingGroup, line);
    }
    // The tab-delimited form allows leading zeros to be left out. In the others, their loss is an accident.
    const ssnPadded = record.ssn.length < 9 && this.delimiter !== '\t';
    return { heading: headingIn(record), ssn: record.ssn.padStart(9, '0'), ssnPadded, instruction };
  }
}
