import type { SourcePage } from '../../../common/files/report-source';
import { mapInTurns } from '../../../common/overlap';
import { joinRow } from '../../../common/text/delimited';
import { groupBy, required } from '../../../common/values/collections';
import type { CalendarDate } from '../../../common/values/dates';
import type { ReopenedFile, ReturnedPages, RowPlace } from '../../report-processing';
import { allFieldsOf, type DataMap, sourcesOf } from '../definition/definition';
import { type PersonRow, RowLayout, type Titles } from './row-layout';
import { REASON_HEADING, REASON_MARK, SheetReader } from './sheet-reader';
import { tableIn } from './table';

/** Finds rows again in a stored file that a map has read. */
export class ReopenedMappedFile implements ReopenedFile {
  readonly delimiter: string | undefined;

  constructor(
    private readonly map: DataMap,
    private readonly firstSheet: string | null,
    private readonly pages: readonly SourcePage[],
    private readonly today: CalendarDate,
  ) {
    this.delimiter = this.open(null).layout.table.delimiter;
  }

  async rowAt({ sheet, row }: RowPlace): Promise<{ text: string; headings: string[] }> {
    const { page, layout } = this.open(sheet);
    const found = await paymentsAt(page, layout, [row]);
    const { columns, headingLine } = layout.table;
    return { text: found.get(row)?.text ?? '', headings: headingLine > 0 ? columns.map(({ heading }) => heading) : [] };
  }

  async returnRows(rows: readonly (RowPlace & { reason: string })[]): Promise<ReturnedPages> {
    const returned: ReturnedPages = [];
    for (const [sheet, own] of groupBy(rows, (row) => row.sheet)) {
      const { page, layout } = this.open(sheet);
      const found = await paymentsAt(
        page,
        layout,
        own.map(({ row }) => row),
      );
      const lines = headingsWithReason(layout);
      let titles: Titles = new Map();
      for (const { row, reason } of own) {
        const payment = found.get(row);
        if (!payment) continue;
        const fresh = [...payment.titles].filter(([field, title]) => titles.get(field) !== title);
        lines.push(...new Set(fresh.map(([, { text }]) => text).filter(Boolean)), withReason(payment, reason, layout));
        ({ titles } = payment);
      }
      returned.push({ sheet: page.sheet, lines });
    }
    return returned;
  }

  private open(sheet: string | null): { page: SourcePage; layout: RowLayout } {
    const page = required(
      this.pages.find((each) => each.sheet === (sheet ?? this.firstSheet)),
      'The sheet',
    );
    return { page, layout: new RowLayout(this.map, tableIn(this.map, page), this.today) };
  }
}

async function paymentsAt(
  page: SourcePage,
  layout: RowLayout,
  wanted: readonly number[],
): Promise<Map<number, PersonRow>> {
  const lines = new Set(wanted);
  const found = new Map<number, PersonRow>();
  const ignore = (): void => undefined;
  const reader = new SheetReader(page, layout, {
    payment(row) {
      if (lines.has(row.line)) found.set(row.line, row);
    },
    fault: ignore,
    passedOver: ignore,
    unclear: ignore,
    sameCheck: ignore,
    titled: ignore,
  });
  let number = 0;
  for await (const texts of page.lines()) {
    await mapInTurns(texts, (text) => reader.read(text, ++number));
    if (found.size === lines.size) return found;
  }
  reader.end();
  return found;
}

/** A file that has been handed back before already has the column of reasons. */
function widthOf({ table }: RowLayout): number {
  const own = table.headingRows.at(-1)?.indexOf(REASON_HEADING) ?? -1;
  return own >= 0 ? own : Math.max(0, ...table.headingRows.map(({ length }) => length));
}

const padded = (cells: string[], width: number): string[] =>
  Array.from({ length: Math.max(width, cells.length) }, (_, index) => cells[index] ?? '');

function headingsWithReason(layout: RowLayout): string[] {
  const { headingRows, delimiter = ',' } = layout.table;
  const width = widthOf(layout);
  return headingRows.map((cells, index) =>
    joinRow(
      [...padded(cells.slice(0, width), width), index === headingRows.length - 1 ? REASON_HEADING : ''],
      delimiter,
    ),
  );
}

/** A row that took its person from the one above is handed back saying whose it is. */
function withReason({ text, cells, opening }: PersonRow, reason: string, layout: RowLayout): string {
  const { delimiter } = layout.table;
  const own = cells.slice();
  for (const index of layout.identityCells) if ((own[index] ?? '') === '') own[index] = opening.cells[index] ?? '';
  if (delimiter !== undefined) {
    const kept = own.filter(
      (cell, index) => layout.column(index).heading !== REASON_HEADING && !cell.startsWith(REASON_MARK),
    );
    return joinRow([...padded(kept, widthOf(layout)), REASON_MARK + reason], delimiter);
  }
  const width = Math.max(
    ...allFieldsOf(layout.map)
      .flatMap(sourcesOf)
      .map(({ start = 0, width = 0 }) => start + width),
  );
  let line = text.split(REASON_MARK)[0]?.padEnd(width) ?? '';
  for (const index of [...layout.identityCells, ...layout.carriedCells]) {
    const { start = 1, width: length = 0 } = layout.column(index).source;
    if (line.slice(start - 1, start - 1 + length).trim() === '')
      line = line.slice(0, start - 1) + (own[index] ?? '').padEnd(length) + line.slice(start - 1 + length);
  }
  return `${line} ${REASON_MARK}${reason}`;
}
