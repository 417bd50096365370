import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import type { SourcePage } from '../../../common/files/report-source';
import { oneOf, quote } from '../../../common/messages/message';
import { fileEmpty, UnreadableFile } from '../../../common/text/text-file';
import { required } from '../../../common/values/collections';
import { type FileReader, Rulebook } from '../../../rulebooks/model';
import { UploadQuery } from '../dto/report.dto';
import { layoutChanges } from '../layouts/file-layout.entity';
import { formatUnknown, severalFit } from '../report-messages';
import { EmployerFormats } from './employer-formats';
import type { OpenedFile, Reading, ReopenedFile } from './opened-file';

const inAgencyFormat = (page: SourcePage, reader: FileReader): OpenedFile => ({
  sheet: page.sheet,
  dataMapVersionId: null,
  summarized: reader.summarized,
  pages: [
    {
      page,
      read(text, line) {
        const result = reader.read(text, line);
        return Array.isArray(result) ? result : [result];
      },
      end: () => [],
    },
  ],
  finish: (groups) => reader.finish(groups),
  totals: () => undefined,
});

function readsARecord(reader: FileReader, text: string, line: number): boolean {
  try {
    return !Array.isArray(reader.read(text, line));
  } catch (error) {
    if (error instanceof UnreadableFile) return false;
    throw error;
  }
}

/** The text of each of these lines, which are in ascending order. */
async function linesAt(page: SourcePage, numbers: readonly number[]): Promise<Map<number, string>> {
  const wanted = new Set(numbers);
  const texts = new Map<number, string>();
  let number = 0;
  for await (const lines of page.lines()) {
    for (const line of lines) if (wanted.has(++number)) texts.set(number, line);
    if (texts.size === wanted.size) break;
  }
  return texts;
}

/** Works out what reads a file: the agency's own format, or one of the employer's. */
@Injectable()
export class FileReaders {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly formats: EmployerFormats,
  ) {}

  async open(caller: Caller, pages: SourcePage[], options: UploadQuery): Promise<OpenedFile> {
    const layouts = await layoutChanges(this.dataSource.manager);
    const candidates = options.dataMapId ? [] : pages.filter((page) => this.rulebook.openFile(page, layouts));
    if (candidates.length > 1)
      throw new UnreadableFile([
        severalFit({ choices: oneOf(candidates.map(({ sheet }) => `the sheet ${quote(sheet ?? '')}`)) }),
      ]);
    const [page] = candidates;
    const reader = page && this.rulebook.openFile(page, layouts);
    const agencys = reader && inAgencyFormat(page, reader);
    // An export's first column can look like a record's type, so a file with no readable record is first tried on the maps.
    const trial = page && this.rulebook.openFile(page, layouts);
    if (agencys && trial && page.head.some((text, index) => readsARecord(trial, text, index + 1))) return agencys;
    if (pages.every(({ head }) => head.every((line) => /^[\s,;|"]*$/.test(line))))
      throw new UnreadableFile([fileEmpty()]);

    const employers = await this.formats.reader.open(caller, pages, options);
    const opened = employers?.fits ? employers : (agencys ?? employers);
    if (!opened) throw new UnreadableFile([formatUnknown({ line: 1 })]);
    return opened;
  }

  /** Opens a stored file as it was first read. */
  async reopen({ sheet, dataMapVersionId }: Reading, pages: SourcePage[]): Promise<ReopenedFile> {
    if (dataMapVersionId) return this.formats.reader.reopen(dataMapVersionId, sheet, pages);
    const page = required(
      pages.find((each) => each.sheet === sheet),
      'The sheet',
    );
    const reader = this.rulebook.openFile(page, await layoutChanges(this.dataSource.manager));
    return {
      delimiter: reader?.delimiter,
      rowAt: async ({ row }) => ({ text: (await linesAt(page, [row])).get(row) ?? '', headings: [] }),
      async returnRows(rows) {
        const texts = await linesAt(
          page,
          rows.map(({ row }) => row),
        );
        const lines = reader?.returnRows(rows.map(({ row, reason }) => ({ text: texts.get(row) ?? '', reason })));
        return lines && [{ sheet, lines }];
      },
    };
  }
}
