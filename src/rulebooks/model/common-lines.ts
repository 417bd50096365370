import { fieldInvalid } from '../../common/messages/field-messages';
import { message, type Message } from '../../common/messages/message';
import { applyMemberFacts } from './agency-facts';
import { applyMembership } from './apply-membership';
import { applyProfile } from './apply-profile';
import { isTheSamePerson } from './identity';
import type { Line } from './line';
import { applyPastEarnings } from './past-earnings';
import type { ReportFacts, RetirementSystem } from './rulebook';
import { Worksheet } from './worksheet';

export const lineNotInRulebook = message({
  code: 'line-not-in-rulebook',
  severity: 'rejection',
  text: 'A line of the kind {kind} has no meaning here.',
  remedy: 'Leave it out.',
});

/** The lines that every state treats alike. */
export function applyCommonLine(
  sheet: Worksheet,
  line: Line,
  systems: readonly RetirementSystem[],
  choices: string[],
): void {
  const { member } = sheet.account;
  if (line.kind === 'member-facts') applyMemberFacts(sheet, line);
  else if (line.kind === 'membership') applyMembership(sheet, line, systems, choices);
  else if (line.kind === 'past-earnings') applyPastEarnings(sheet, line);
  else if (line.kind !== 'profile') sheet.say(line, lineNotInRulebook({ kind: line.kind }));
  else if (
    sheet.say(
      line,
      member && sheet.context.source !== 'staff'
        ? isTheSamePerson(line, member, sheet.employmentsHere().length > 0 || !sheet.byEmployer)
        : undefined,
    )
  )
    applyProfile(sheet, line);
}

export const restatingRefused = ({ restates }: ReportFacts, how: string): Message[] =>
  restates ? [fieldInvalid({ field: 'restates', label: 'restatement', expected: how })] : [];
