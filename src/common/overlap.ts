import { setImmediate as nextTurn } from 'node:timers/promises';

const ITEMS_A_TURN = 100;

/** Like `map`, but lets waiting I/O in every so often, so that a query or a request is never kept long. */
export async function mapInTurns<T, Result>(
  items: readonly T[],
  map: (item: T, index: number) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    if (results.push(map(item, results.length)) % ITEMS_A_TURN === 0) await nextTurn();
  }
  return results;
}

/** Waits for both even if one fails, so that nothing is still using a transaction when it is rolled back. */
async function both<A, B>(a: Promise<A>, b: Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([a, b]);
  return [await a, await b];
}

/**
 * Takes batches through `compute` and `write`, keeping this process and the database busy at once: while one batch
 * is computed, the one before is written and the one after is read. Reads and writes never overlap each other, so
 * they may share a connection.
 */
export async function overlapped<Input, Output extends object>(
  batches: AsyncIterable<Input>,
  compute: (batch: Input) => Promise<Output>,
  write: (batch: Output) => Promise<void>,
): Promise<void> {
  const reader = batches[Symbol.asyncIterator]();
  const writeThenRead = async (finished: Output | undefined): Promise<IteratorResult<Input>> => {
    if (finished) await write(finished);
    return reader.next();
  };

  let computed: Output | undefined;
  let next = await reader.next();
  while (!next.done) [next, computed] = await both(writeThenRead(computed), compute(next.value));
  if (computed) await write(computed);
}
