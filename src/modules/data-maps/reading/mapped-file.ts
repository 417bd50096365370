import type { SourcePage } from '../../../common/files/report-source';
import type { Message } from '../../../common/messages/message';
import { mapInTurns } from '../../../common/overlap';
import { UnreadableFile } from '../../../common/text/text-file';
import { type FileRecord, rowHidden } from '../../../rulebooks/model';
import type { PageReader, PayAndHours } from '../../report-processing';
import { allFieldsOf, type DataMap, sourcesOf } from '../definition/definition';
import { VOCABULARY } from '../definition/vocabulary';
import { type PersonRow, RowLayout } from './row-layout';
import type { FileState, MapContext } from './map-context';
import { RowReader } from './row-reader';
import { RunningTotals } from './running-totals';
import { REASON_HEADING, REASON_MARK, SheetReader } from './sheet-reader';
import { type Sheet, sheetsOf } from './sheets';
import { addPay, type ColumnTally, noPay, Tally } from './tally';

export interface SheetFound extends Sheet {
  /** In its columns of pay and hours. */
  pay: PayAndHours;
  /** The dates on which each person is paid. It is filled only when several sheets are read. */
  people: Map<string, Set<string>>;
}

type Found = FileRecord | Message;

const NOTHING: readonly Found[] = [];

/** Reads an employer's own file by its data map, and keeps account of all that is in it. */
export class MappedFile {
  readonly sheets: SheetFound[];
  readonly tally = new Tally();
  readonly pages: PageReader[];

  constructor(
    readonly map: DataMap,
    pages: readonly SourcePage[],
    readonly context: MapContext,
  ) {
    this.sheets = sheetsOf(map, pages).map((sheet) => ({ ...sheet, pay: noPay(), people: new Map() }));
    const isReturning = pages.some(({ head }) =>
      head.some((line) => line.includes(REASON_MARK) || line.includes(REASON_HEADING)),
    );
    const type = context.type ?? (isReturning ? 'correction' : 'regular');
    const stateWith = (tally: Tally): FileState => ({ type, tally, saidOnce: new Set(), rowsSeen: new Map() });
    const state = stateWith(this.tally);
    // The last sheet may end with the total of them all.
    const totals = new Map<number, RunningTotals>();
    this.pages = this.sheets.flatMap((sheet) => {
      if (sheet.use === 'read') return this.readerOf(sheet, state, totals);
      return sheet.fit > 0 ? silenced(this.readerOf(sheet, stateWith(new Tally()), new Map())) : [];
    });
  }

  get sheetsRead(): SheetFound[] {
    return this.sheets.filter(({ use }) => use === 'read');
  }

  /** Above zero, the map fits. */
  get fit(): number {
    return Math.max(...this.sheetsRead.map(({ fit }) => fit));
  }

  /** Reads the whole of it, or only the first lines of each sheet. */
  async readAll(take: (found: Found) => void, extent: 'whole' | 'head' = 'whole'): Promise<void> {
    for (const reader of this.pages) {
      let number = 0;
      for await (const lines of extent === 'head' ? [reader.page.head] : reader.page.lines())
        await mapInTurns(lines, (text) => reader.read(text, ++number).forEach(take));
      reader.end().forEach(take);
    }
  }

  private readerOf(sheet: SheetFound, state: FileState, totals: Map<number, RunningTotals>): PageReader {
    const { page, table } = sheet;
    const { tally } = state;
    const layout = new RowLayout(this.map, table, this.context.today);
    const name = this.sheetsRead.length > 1 ? (page.sheet ?? undefined) : undefined;
    const rows = new RowReader(layout, this.context, state, name);
    const countColumns = columnCounter(layout, tally);
    const hiddenRows = new Set(page.hiddenRows);
    let found: Found[] = [];

    const takePayment = (row: PersonRow): void => {
      countColumns(row);
      if (hiddenRows.has(row.line)) row.doubts = [...(row.doubts ?? []), rowHidden()];
      const before = { ...tally.read };
      for (const each of rows.read(row)) {
        if ('code' in each) reader.refuse(each);
        else {
          found.push(each);
          tally.records++;
        }
      }
      addPay(sheet.pay, {
        compensation: tally.read.compensation - before.compensation,
        hours: tally.read.hours - before.hours,
      });
      if (name !== undefined) notePerson(sheet, row, layout);
    };
    const width = layout.amounts.length;
    if (!totals.has(width)) totals.set(width, new RunningTotals(width));
    const reader: SheetReader = new SheetReader(
      page,
      layout,
      {
        payment: takePayment,
        fault(message) {
          tally.faults++;
          found.push(name === undefined ? message : { ...message, sheet: name });
        },
        passedOver: (as) => tally.passedOver[as]++,
        titled: (title) => tally.addTitle(title),
        sameCheck: (column, repeated, line) => tally.of(column).addToCheck(repeated, line),
        unclear: (row, takenAs) => tally.addUnclearRow(row.line, takenAs, layout.payIn(row)),
      },
      totals.get(width),
    );
    const drained = (): readonly Found[] => {
      if (found.length === 0) return NOTHING;
      const all = found;
      found = [];
      return all;
    };
    return {
      page,
      read(text, line) {
        reader.read(text, line);
        return drained();
      },
      end() {
        reader.end();
        return drained();
      },
    };
  }
}

/** Adds each row's cells to their columns' tallies, except for the columns that are read as anything but amounts. */
function columnCounter(layout: RowLayout, tally: Tally): (row: PersonRow) => void {
  const notAmounts = allFieldsOf(layout.map)
    .filter(({ field, above }) => VOCABULARY[field].type !== 'amount' && !above)
    .flatMap(sourcesOf);
  const skipped = new Set([...notAmounts, layout.map.employeeNumber ?? {}].map((source) => layout.indexOf(source)));
  const tallies: (ColumnTally | undefined)[] = [];
  return ({ cells }) => {
    for (const [index, cell] of cells.entries())
      if (cell !== '' && !skipped.has(index)) (tallies[index] ??= tally.of(layout.column(index))).add(cell);
  };
}

function notePerson({ people }: SheetFound, { who, cells }: PersonRow, layout: RowLayout): void {
  const key = who.ssn.replace(/\D/g, '') || who.employeeNumber || who.name;
  const dates = people.get(key) ?? new Set();
  people.set(key, dates.add(cells[layout.dateCells[0] ?? -1] ?? ''));
}

/** A sheet that is not taken is still added up, for the tie-out. Nothing that is wrong with it matters. */
function silenced(reader: PageReader): PageReader {
  let isBroken = false;
  const attempt = (step: () => unknown): readonly Found[] => {
    try {
      if (!isBroken) step();
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      isBroken = true;
    }
    return NOTHING;
  };
  return {
    page: reader.page,
    read: (text, line) => attempt(() => reader.read(text, line)),
    end: () => attempt(() => reader.end()),
  };
}
