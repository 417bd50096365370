import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import type { Caller } from '../access/caller';
import { sqlStateOf } from '../database/sql';
import { fieldInvalid } from '../messages/field-messages';
import { invalidRequest, type Problem } from '../messages/problem';
import { required } from '../values/collections';
import { EnumField, IdField, IntegerField, TextField } from './fields';

const DEFAULT_LIMIT = 100;
export const LARGEST_LIMIT = 1000;

export class ListQuery {
  @IntegerField(`How many items a page holds; ${DEFAULT_LIMIT} unless given.`, DEFAULT_LIMIT, {
    optional: true,
    min: 1,
    max: LARGEST_LIMIT,
  })
  limit?: number;

  @TextField('The `nextCursor` of the page before.', 'WyJpZCIsIjQyIl0', { optional: true, maxLength: 2000 })
  cursor?: string;
}

export class EmployerListQuery extends ListQuery {
  @IdField("Only this employer's. An employer always sees only its own.", { optional: true })
  employerId?: string;
}

/** The orders a list offers: each name with the SQL expression, never null, that it sorts by. The first is the default. */
export type Sorts = Record<string, string>;

export const SortField = (name: string, sorts: Sorts | readonly string[]): PropertyDecorator =>
  EnumField(
    'The order of the list. A leading minus reverses it.',
    name,
    (Array.isArray(sorts) ? (sorts as string[]) : Object.keys(sorts)).flatMap((key) => [key, `-${key}`]),
    { optional: true },
  );

export interface Page<Item> {
  data: Item[];
  nextCursor: string | null;
}

/** A list that has not been fetched yet, so that it can be sent as one page or streamed whole. */
export class Listing<Item> {
  constructor(
    readonly request: ListQuery,
    readonly fetch: (cursor: string | undefined, limit: number) => Promise<Page<Item>>,
  ) {}

  firstPage(): Promise<Page<Item>> {
    return this.fetch(this.request.cursor, this.request.limit ?? DEFAULT_LIMIT);
  }
}

const badCursor = (): Problem =>
  invalidRequest([
    fieldInvalid({
      field: 'cursor',
      label: 'cursor',
      expected: 'the nextCursor of the page before, with the same sort',
    }),
  ]);

function readCursor(cursor: string, sort: string): [string, string] {
  try {
    const [cursorSort, value, id] = JSON.parse(Buffer.from(cursor, 'base64url').toString()) as unknown[];
    if (cursorSort === sort && typeof value === 'string' && typeof id === 'string') return [value, id];
  } catch {
    // Whatever was wrong with it, the remedy is the same.
  }
  throw badCursor();
}

interface ListDefinition<Row, Item> {
  sorts: Sorts;
  defaultSort?: string;
  /** A unique expression that breaks ties; the row's id unless given. */
  unique?: string;
  present(rows: Row[]): Item[] | Promise<Item[]>;
}

/** Pages by key rather than by offset, so a late page costs no more than the first and misses no row. */
export function listRows<Row extends ObjectLiteral, Item>(
  rows: SelectQueryBuilder<Row>,
  request: ListQuery & { sort?: string },
  definition: ListDefinition<Row, Item>,
): Listing<Item> {
  const { sorts, unique = `${rows.alias}.id` } = definition;
  const sort = request.sort ?? definition.defaultSort ?? required(Object.keys(sorts)[0], 'A default sort');
  const descending = sort.startsWith('-');
  const key = required(sorts[descending ? sort.slice(1) : sort], `The sort ${sort}`);
  const direction = descending ? 'DESC' : 'ASC';

  return new Listing(request, async (cursor, limit) => {
    const page = rows
      .clone()
      .addSelect(`CAST(${key} AS text)`, 'sort_value')
      .addSelect(`CAST(${unique} AS text)`, 'sort_id');
    page
      .orderBy(key, direction)
      .addOrderBy(unique, direction)
      .limit(limit + 1);
    if (cursor !== undefined) {
      const [afterValue, afterId] = readCursor(cursor, sort);
      page.andWhere(`(${key}, ${unique}) ${descending ? '<' : '>'} (:afterValue, :afterId)`, { afterValue, afterId });
    }
    const { entities, raw } = await page
      .getRawAndEntities<{ sort_value: string; sort_id: string }>()
      .catch((error: unknown) => {
        throw cursor !== undefined && sqlStateOf(error)?.startsWith('22') ? badCursor() : error;
      });
    const last = entities.length > limit ? raw[limit - 1] : undefined;
    return {
      data: await definition.present(entities.slice(0, limit)),
      nextCursor: last
        ? Buffer.from(JSON.stringify([sort, last.sort_value, last.sort_id])).toString('base64url')
        : null,
    };
  });
}

/** Adds `expression = value` for each filter that was given. */
export function filterBy<Row extends ObjectLiteral>(
  rows: SelectQueryBuilder<Row>,
  filters: Record<string, unknown>,
): SelectQueryBuilder<Row> {
  for (const [expression, value] of Object.entries(filters)) {
    const name = `filter${Object.keys(rows.getParameters()).length}`;
    if (value != null) rows.andWhere(`${expression} = :${name}`, { [name]: value });
  }
  return rows;
}

/** Keeps to the caller's employer, and then to the one asked for. */
export function withinReach<Row extends ObjectLiteral>(
  rows: SelectQueryBuilder<Row>,
  caller: Caller,
  request: { employerId?: string },
): SelectQueryBuilder<Row> {
  const column = `${rows.alias}.employerId`;
  return filterBy(filterBy(rows, { [column]: caller.employerId }), { [column]: request.employerId });
}

/** For a short list that is already in memory. */
export const listItems = <Item>(items: readonly Item[], request: ListQuery): Listing<Item> =>
  new Listing(request, (cursor = '0', limit) => {
    if (!/^\d{1,9}$/.test(cursor)) throw badCursor();
    const end = Number(cursor) + limit;
    return Promise.resolve({
      data: items.slice(Number(cursor), end),
      nextCursor: end < items.length ? String(end) : null,
    });
  });
