import type { Message } from '../../common/messages/message';
import type { ReportingGroup } from './group';
import type { Instruction, LineSource } from './line';
import type { ReportHeading, Summary } from './report';

/** A text file, or one sheet of a workbook as comma-separated text. */
export interface FilePage {
  /** Null for a text file. */
  sheet: string | null;
  /** The first lines, to tell what kind of file it is. */
  head: string[];
}

interface AboutAPerson {
  heading: ReportHeading;
  ssn: string;
  ssnPadded: boolean;
}

export type FileRecord =
  | { heading: ReportHeading; summary: Summary }
  | (AboutAPerson & { instruction: Instruction })
  | (AboutAPerson & { row: number; lines: { instruction: Instruction; source: LineSource }[] });

/** A row as it was sent, and why it did not post. */
export interface ReturnedRow {
  text: string;
  reason: string;
}

/** Reads one file, a line at a time. */
export interface FileReader {
  /** Each report in the file must have a summary. */
  readonly summarized: boolean;
  /** Undefined for fixed width. */
  readonly delimiter: string | undefined;
  /** The line's record, or what is wrong with it; a blank or a comment has nothing wrong. Throws `UnreadableFile`. */
  read(text: string, line: number): FileRecord | Message[];
  /** What is wrong with the file as a whole, now that its reporting groups are known. */
  finish(groups: readonly ReportingGroup[]): Message[];
  /** The lines of a correction file in this one's layout, holding these rows of one report and their reasons. */
  returnRows(rows: readonly ReturnedRow[]): string[];
}

/** A record's fields in the order and widths that an agency has put in place of the shipped ones. A null is a filler. */
export type LayoutChanges = ReadonlyMap<string, readonly { field: string | null; width: number }[]>;
