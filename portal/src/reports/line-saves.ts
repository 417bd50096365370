let last: Promise<unknown> = Promise.resolve();

/** The grid's cells whose latest change has not been saved. */
export const unsavedCells = new Set<string>();

/** Saves go one at a time, so that quick typing never undoes a change. */
export function inTurn(save: () => Promise<void>): Promise<void> {
  const saving = last.then(save);
  last = saving.catch(() => undefined);
  return saving;
}

/** A report must not be checked or committed without what was typed a moment ago. */
export async function allSaved(): Promise<void> {
  // One turn more, in which the cell learns how its save ended.
  await last.then(() => undefined);
  if (unsavedCells.size > 0) throw new Error('Something that you typed is not saved. Mend it first.');
}
