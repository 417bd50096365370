import { isRejection } from '../../common/messages/message';
import { type Account, changesBetween, codesOf, type EditContext, type Line, type Outcome, Worksheet } from '../model';
import { paddedSsnIsAnEmployee } from '../model/padded-ssn';
import { applyMemberFacts, applyMembership } from '../model/agency-facts';
import { SYSTEMS } from './codes';
import { checkBalances } from './earnings/balances';
import { applyContribution } from './earnings/defined-contributions';
import { applyEarnings, applyImportedEarnings } from './earnings/earnings';
import { creditService } from './earnings/service-credit';
import { applyEmployment, employmentMeant } from './enrollment/employment';
import { payLeftOutside } from './enrollment/employment-dates';
import { applyLeave } from './enrollment/leave';
import { isTheSamePerson } from './enrollment/identity';
import { applyProfile } from './enrollment/profile';
import { inEditingOrder } from './line-order';
import { PLAN_CHOICES } from './plan-choice/options';
import { applyPlanChoice, completeElection } from './plan-choice/plan-choice';

/** Until the SSN is known to be the right person's, no other message may be based on that person's account. */
function identityIsSure(sheet: Worksheet): boolean {
  const { member } = sheet.account;
  const employmentsHere = sheet.employmentsHere();
  for (const line of sheet.lines) {
    sheet.say(line, paddedSsnIsAnEmployee(line, employmentsHere));
    if (member && line.kind === 'profile' && sheet.context.source !== 'staff')
      sheet.say(line, isTheSamePerson(line, member, employmentsHere.length > 0 || !sheet.byEmployer));
  }
  return sheet.messages.length === 0;
}

function apply(sheet: Worksheet, line: Line): void {
  switch (line.kind) {
    case 'profile':
      return applyProfile(sheet, line);
    case 'employment':
      return applyEmployment(sheet, line);
    case 'leave':
      return applyLeave(sheet, line);
    case 'member-facts':
      return applyMemberFacts(sheet, line);
    case 'membership':
      return applyMembership(sheet, line, SYSTEMS, codesOf(PLAN_CHOICES));
    case 'past-earnings':
      return applyImportedEarnings(sheet, line);
    case 'plan-choice':
      return applyPlanChoice(sheet, line);
    case 'earnings':
      return applyEarnings(sheet, line);
    case 'contribution':
      return applyContribution(sheet, line);
  }
}

/** Edits one person's lines. One rejection holds them all, so that an account never has half a month's story. */
export function edit(account: Account, lines: readonly Line[], context: EditContext): Outcome {
  const sheet = new Worksheet(account, inEditingOrder(lines), context);
  if (identityIsSure(sheet)) {
    for (const line of sheet.lines) apply(sheet, line);
    for (const line of sheet.lines) if (line.kind === 'plan-choice') completeElection(sheet, line);
    const { newEntries } = sheet;
    const posting = new Set(newEntries.map((entry) => entry.lineNumber));
    checkBalances(
      sheet,
      sheet.lines.filter((line) => posting.has(line.number)),
    );
    for (const line of sheet.lines) {
      const job = line.kind === 'employment' && employmentMeant(line, sheet);
      sheet.say(line, job && !account.employments.includes(job) && payLeftOutside(job, sheet));
    }
    creditService(sheet, newEntries);
  }

  const numbers = sheet.lines.map((line) => line.number);
  if (!sheet.messages.some(isRejection)) {
    return { messages: sheet.messages, accepted: numbers, held: [], changes: changesBetween(account, sheet.account) };
  }
  const messages = sheet.messages.filter(({ severity }) => severity !== 'confirmation');
  return { messages, accepted: [], held: numbers, changes: changesBetween(account, account) };
}
