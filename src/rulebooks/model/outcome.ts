import { isRejection } from '../../common/messages/message';
import type { Account } from './account';
import { changesBetween } from './changes';
import type { Line } from './line';
import type { Notice } from './notice';
import type { Outcome } from './rulebook';
import { Worksheet } from './worksheet';

/** For rules under which a person's lines post together or not at all. */
export function allOrNothing(
  sheet: Worksheet,
  before: Account,
  lines: readonly Line[],
  alarms: Notice[] = [],
): Outcome {
  const numbers = lines.map((line) => line.number).sort((a, b) => a - b);
  if (!sheet.messages.some(isRejection)) {
    const { messages, notices } = sheet;
    return { messages, notices, alarms, accepted: numbers, held: [], changes: changesBetween(before, sheet.account) };
  }
  const messages = sheet.messages.filter(({ severity }) => severity !== 'confirmation');
  return { messages, notices: [], alarms, accepted: [], held: numbers, changes: changesBetween(before, before) };
}
