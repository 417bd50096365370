import type { SourcePage } from '../../../common/files/report-source';
import { allFieldsOf, type DataMap, sourcesOf } from '../definition/definition';
import { figureIn } from './cells';
import { isMeantAsSsn, SSN_WITHIN } from './row-labels';
import { type Table, tableIn } from './table';

export type SheetUse =
  | 'read'
  /** The map says so. */
  | 'left-out'
  /** It has nobody's pay, as a sheet of notes or of departments' totals has not. */
  | 'no-people'
  /** It fits the map, which reads only another. */
  | 'not-named'
  /** It has people, under other headings than the map's. */
  | 'other-headings';

export interface Sheet {
  page: SourcePage;
  table: Table;
  /** Higher is better. Above zero, the map fits. */
  fit: number;
  use: SheetUse;
}

const sameName = (a: string | undefined, b: string | null): boolean => a?.toLowerCase() === b?.trim().toLowerCase();

export const isSheetNamed = (names: readonly (string | undefined)[], { sheet }: SourcePage): boolean =>
  names.some((name) => sameName(name?.trim(), sheet));

/** A map with headings fits when they are all there. One without must find an SSN in most rows that have figures. */
function fitOf(map: DataMap, page: SourcePage, table: Table): number {
  const sources = [...allFieldsOf(map).flatMap(sourcesOf), map.employeeNumber ?? {}];
  const headed = sources.filter(({ heading }) => heading !== undefined);
  const found = [...sources, ...(map.leftOut ?? [])].filter((source) => table.indexOf(source) !== undefined).length;
  if (table.faults.length > 0) return found > table.faults.length ? -table.faults.length : -Infinity;
  if (headed.some((source) => table.indexOf(source) !== undefined)) return 1 + found;

  const cellOf = (cells: string[], ...names: string[]): string =>
    cells[table.indexOf(allFieldsOf(map).find(({ field }) => names.includes(field)) ?? {}) ?? -1] ?? '';
  const rows = page.head.map((text) => table.split(text));
  const hasSsns = map.fields.some(({ field }) => field === 'ssn');
  const people = rows.filter((cells) => (hasSsns ? isMeantAsSsn(cellOf(cells, 'ssn')) : cells.some(figureIn)));
  const readable = people.filter((cells) => {
    const pay = cellOf(cells, 'compensation', 'amount');
    return (!hasSsns || /^[\dX* -]{4,11}(\.0+)?$/i.test(cellOf(cells, 'ssn'))) && !/\p{L}/u.test(pay);
  });
  return readable.length * 2 > people.length ? readable.length / people.length : -Infinity;
}

const NAME_CELL = /"\p{L}[\p{L}' -]+, ?\p{L}[\p{L}'. -]*"/u;

function hasPeople(map: DataMap, { head }: SourcePage, table: Table): boolean {
  if (head.some((text) => SSN_WITHIN.test(text) || (NAME_CELL.test(text) && /\d\.\d|,\d+(,|$)/.test(text))))
    return true;
  const identity = [map.employeeNumber, ...map.fields.filter(({ field }) => /^(ssn|fullName|lastName)$/.test(field))];
  const isHeaded = identity.some((source) => source?.heading !== undefined && table.indexOf(source) !== undefined);
  return isHeaded && head.slice(table.headingLine).some((text) => table.split(text).some(figureIn));
}

/** What a map makes of each sheet. If none fits, the nearest is read, so that it can say what it lacks. */
export function sheetsOf(map: DataMap, pages: readonly SourcePage[]): Sheet[] {
  const omitted = (map.leftOut ?? []).flatMap(({ sheet }) => sheet ?? []);
  const sheets = pages.map((page): Sheet => {
    const table = tableIn(map, page);
    const fit = fitOf(map, page, table);
    if (page.sheet === null) return { page, table, fit, use: 'read' };
    if (isSheetNamed(omitted, page)) return { page, table, fit, use: 'left-out' };
    if (fit <= 0) return { page, table, fit, use: hasPeople(map, page, table) ? 'other-headings' : 'no-people' };
    return { page, table, fit, use: map.sheet === undefined || isSheetNamed([map.sheet], page) ? 'read' : 'not-named' };
  });
  if (sheets.some(({ use }) => use === 'read')) return sheets;
  const [nearest] = sheets
    .filter(({ use, page }) => use !== 'left-out' && (map.sheet === undefined || isSheetNamed([map.sheet], page)))
    .sort((a, b) => (a.fit === b.fit ? b.page.head.length - a.page.head.length : b.fit - a.fit));
  return sheets.map((sheet) => (sheet === nearest ? { ...sheet, use: 'read' } : sheet));
}
