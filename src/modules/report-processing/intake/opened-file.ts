import type { SourcePage } from '../../../common/files/report-source';
import type { Message } from '../../../common/messages/message';
import type { FileRecord, ReportingGroup } from '../../../rulebooks/model';
import type { FileTotals } from '../tie-out/tie-out';

/** How a file is read. It is kept with the file, so that a row can be found in it again. */
export interface Reading {
  /** The first of the sheets that were read. */
  sheet: string | null;
  /** The id of a version of a data map, or null for the agency's own format. */
  dataMapVersionId: string | null;
}

/** Reads a text file or one sheet. A record may come some lines after its own, once those have shown what it is. */
export interface PageReader {
  page: SourcePage;
  /** Throws `UnreadableFile`. */
  read(text: string, line: number): readonly (FileRecord | Message)[];
  end(): readonly (FileRecord | Message)[];
}

export interface OpenedFile extends Reading {
  /** Each report in the file must have a summary. */
  summarized: boolean;
  pages: PageReader[];
  /** What there is to say of the whole. A rejection refuses the file, and a warning stays with each of its reports. */
  finish(groups: readonly ReportingGroup[]): Message[];
  /** Undefined for a format in which everything is taken. */
  totals(): FileTotals | undefined;
}

export interface RowPlace {
  /** Null for the only sheet, or the first. */
  sheet: string | null;
  row: number;
}

/** Rows in their file's layout: the lines of a text file, or of each sheet as comma-separated text. */
export type ReturnedPages = { sheet: string | null; lines: string[] }[];

/** A stored file, opened to find the rows that lines came from. */
export interface ReopenedFile {
  /** Undefined for fixed width. */
  delimiter: string | undefined;
  rowAt(place: RowPlace): Promise<{ text: string; headings: string[] }>;
  /** A file that can be mended and sent as a correction. Undefined if its layout has been replaced. */
  returnRows(rows: readonly (RowPlace & { reason: string })[]): Promise<ReturnedPages | undefined>;
}
