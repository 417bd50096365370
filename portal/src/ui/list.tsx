import type { UseQueryResult } from '@tanstack/react-query';
import { Button, Table } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { useApi } from '../api/queries';
import type { Given, Item, ListId } from '../api/types';
import { Loaded } from './feedback';
import { Empty } from './page';

/** By heading. One that begins with `$` holds numbers, and one that begins with `_` is only for screen readers. */
export type Columns<Row> = Record<string, ((row: Row) => ReactNode) | false>;

export function Rows<Row>({
  label,
  rows,
  columns,
  keyOf,
}: {
  label: string;
  rows: Row[];
  columns: Columns<Row>;
  keyOf?: (row: Row) => string | number;
}): ReactNode {
  const shown = Object.entries(columns).flatMap(([name, cell]) =>
    cell ? [{ name, cell, className: name.startsWith('$') ? 'number' : undefined }] : [],
  );
  return (
    <div className="scrolls" role="group" aria-label={label} tabIndex={0}>
      <Table fullWidth compact bordered={false}>
        <caption className="usa-sr-only">{label}</caption>
        <thead>
          <tr>
            {shown.map(({ name, className }) => (
              <th key={name} scope="col" className={className}>
                <span className={name.startsWith('_') ? 'usa-sr-only' : undefined}>{name.replace(/^[$_]/, '')}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf?.(row) ?? (row as { id?: string }).id ?? index}>
              {shown.map(({ name, cell, className }) => (
                <td key={name} className={className}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}

interface ListProps<Id extends ListId> {
  of: Id;
  given?: Given<Id>;
  label: string;
  empty: ReactNode;
  columns: Columns<Item<Id>>;
  keyOf?: (row: Item<Id>) => string | number;
  size?: number;
}

function Pages<Id extends ListId>({ of, given = {}, empty, size = 25, ...table }: ListProps<Id>): ReactNode {
  const [cursors, setCursors] = useState<string[]>([]);
  const part = given.body ? 'body' : 'query';
  const page = useApi(
    of,
    { ...given, [part]: { ...given[part], limit: size, cursor: cursors.at(-1) } },
    { steady: true },
  );
  return (
    <Loaded from={page as UseQueryResult<{ data: Item<Id>[]; nextCursor: string | null }>}>
      {({ data, nextCursor }) => (
        <>
          {data.length > 0 ? <Rows rows={data} {...table} /> : <Empty>{empty}</Empty>}
          {(nextCursor !== null || cursors.length > 0) && (
            <div className="pager">
              <Button
                type="button"
                outline
                disabled={cursors.length === 0}
                onClick={() => setCursors(cursors.slice(0, -1))}
              >
                Previous
              </Button>
              <span role="status">Page {cursors.length + 1}</span>
              <Button
                type="button"
                outline
                disabled={nextCursor === null}
                onClick={() => nextCursor && !page.isPlaceholderData && setCursors([...cursors, nextCursor])}
              >
                Next
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}

/** One of the API's lists, a page at a time, so that its length costs nothing. A new filter starts from the first. */
export const List = <Id extends ListId>(props: ListProps<Id>): ReactNode => (
  <Pages key={JSON.stringify(props.given)} {...props} />
);
