import { type Name, patched } from '../../../rulebooks/model';
import type { FieldMap } from '../definition/definition';

const EXTENSION = /^(?:jr|sr|ii|iii|iv)\.?$/i;
const PARTICLE = /^(?:da|de|del|della|di|du|la|las|le|los|st\.?|van|von|der|den|mc)$/i;

/** A comma follows the last name. Without one, the map must say which comes first, or this is undefined. */
export function splitName(full: string, order: FieldMap['nameOrder']): Partial<Name> | undefined {
  const parts = full.split(',').map((part) => part.split(' ').filter((word) => word !== ''));
  const nameExtension = parts.flat().find((word, index) => index > 0 && EXTENSION.test(word));
  const [before = [], ...after] = parts
    .map((words) => words.filter((word) => word !== nameExtension))
    .filter((words) => words.length > 0);
  if (after.length === 0 && before.length > 1 && !order) return undefined;

  const particle = before.findIndex((word, index) => index > 0 && PARTICLE.test(word));
  const cut = order === 'last-first' ? 1 : particle > 0 ? particle : before.length - 1;
  const [last, [firstName, ...middle]] =
    after.length > 0
      ? [before, after.flat()]
      : order === 'last-first'
        ? [before.slice(0, cut), before.slice(cut)]
        : [before.slice(cut), before.slice(0, cut)];
  return patched({}, { lastName: last.join(' '), firstName, middleName: middle.join(' ') || undefined, nameExtension });
}
