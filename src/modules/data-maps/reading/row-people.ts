import type { Message } from '../../../common/messages/message';
import { lastFourIn, readCell } from './cells';
import type { FileState, MapContext } from './map-context';
import { identify, nameIsLinkedTo } from './people';
import { rowHasNoPerson } from './reading-messages';
import type { PersonRow, RowLayout, Who } from './row-layout';
import { type MappedLine, totalOf } from './row-pay';
import { addPay, noPay } from './tally';
import { Unreadable } from './unreadable';

const UNLINKED_SSN = '000000000';

export interface Person {
  ssn: string;
  ssnPadded: boolean;
  /** Undefined if the employer has confirmed it. */
  name: string | undefined;
}

/** Finds whom a row is about, and counts the pay of those who are left out or not yet linked. */
export class RowPeople {
  private lastPerson: { who: Who; group: string; found: ReturnType<RowPeople['personOf']> } | undefined;

  constructor(
    private readonly layout: RowLayout,
    private readonly context: MapContext,
    private readonly file: FileState,
  ) {}

  /** The person, or what is wrong with their SSN. Undefined if they are left out, or have yet to be linked. */
  identify(row: PersonRow, group: string, lines: MappedLine[]): Person | Message[] | undefined {
    if (this.lastPerson?.who !== row.who || this.lastPerson.group !== group)
      this.lastPerson = { who: row.who, group, found: this.personOf(row.who, group) };
    const { found } = this.lastPerson;
    if (found instanceof Unreadable) return this.ssnFault(row, found);
    if (!('found' in found)) return found;

    const { tally } = this.file;
    const pay = { compensation: totalOf(lines, 'compensation'), hours: totalOf(lines, 'hours') };
    if (found.found === 'left-out') {
      const sum = tally.peopleLeftOut.get(found.key) ?? { ...found, ...noPay() };
      tally.peopleLeftOut.set(found.key, sum);
      addPay(sum, pay);
      return undefined;
    }
    const sum = tally.unlinked.get(found.key) ?? { ...found, ...noPay(), line: row.line };
    tally.unlinked.set(found.key, sum);
    addPay(sum, pay);
    return this.context.isTrial ? { ssn: UNLINKED_SSN, ssnPadded: false, name: row.who.name } : undefined;
  }

  private personOf(
    who: Who,
    group: string,
  ): Person | Unreadable | Exclude<ReturnType<typeof identify>, { found: 'linked' }> {
    const { directory, today } = this.context;
    const { ssn: field } = this.layout;
    const isPartial = who.ssn === '' || lastFourIn(who.ssn) !== undefined;
    if (field && !isPartial) {
      const ssn = readCell(who.ssn, field, today);
      if (typeof ssn !== 'string') return ssn instanceof Unreadable ? ssn : new Unreadable('nine digits');
      const whole = ssn.padStart(9, '0');
      const isKnown = nameIsLinkedTo(who.name, whole, directory);
      return { ssn: whole, ssnPadded: ssn.length < 9, name: isKnown ? undefined : who.name };
    }
    if (who.ssn === '' && who.employeeNumber === '' && (field || who.name === '')) return new Unreadable('nine digits');
    const found = identify(who, group, directory);
    return found.found === 'linked'
      ? { ssn: found.ssn, ssnPadded: false, name: found.nameIsKnown ? undefined : who.name }
      : found;
  }

  private ssnFault(row: PersonRow, why: Unreadable): Message[] {
    const field = this.layout.ssn;
    if (!field) return [rowHasNoPerson({ line: row.line })];
    if (why.cause && this.file.saidOnce.has(field)) return [];
    if (why.cause) this.file.saidOnce.add(field);
    return [this.layout.unreadable(row, field, why)];
  }
}
