import { message } from '../../../common/messages/message';
import type { Findings, Worksheet } from '../../model';

export const notEnrolled = message({
  code: 'not-enrolled',
  severity: 'rejection',
  field: 'ssn',
  text: 'This person is not enrolled in {system} with this employer.',
  remedy: 'Add their member profile and employment records, or correct the SSN.',
});

/** Silent when the report does try to enroll the person, since that line has already said why it failed. */
export const enrolledFirst = ({ system }: { system: string }, sheet: Worksheet): Findings =>
  sheet.employmentsHere(system).length === 0 &&
  system === sheet.context.group.system &&
  !sheet.lines.some((line) => line.kind === 'employment') &&
  notEnrolled({ system });
