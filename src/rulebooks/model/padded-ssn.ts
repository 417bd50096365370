import { type Message, message } from '../../common/messages/message';
import type { Employment } from './account';
import type { Line } from './line';

export const ssnTooShort = message({
  code: 'ssn-too-short',
  severity: 'rejection',
  field: 'ssn',
  text: 'The SSN has fewer than nine digits. A spreadsheet has probably dropped its leading zeros.',
  remedy: 'Format the SSN column as text, restore the zeros and send the line again.',
});

/** Leading zeros are restored only when that gives one of this employer's own people. */
export const paddedSsnIsAnEmployee = (line: Line, employmentsHere: readonly Employment[]): Message | undefined =>
  line.ssnPadded && employmentsHere.length === 0 ? ssnTooShort() : undefined;
