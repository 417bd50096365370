import { type Account, codesOf, type EditContext, type Line, type Notice, type Outcome, Worksheet } from '../model';
import { applyMemberFacts } from '../model/agency-facts';
import { applyMembership } from '../model/apply-membership';
import { applyProfile } from '../model/apply-profile';
import { identityIsSure } from '../model/identity';
import { inEditingOrder } from '../model/line-order';
import { allOrNothing } from '../model/outcome';
import { SYSTEMS } from './codes';
import { creditService } from './credit/service-credit';
import { checkBalances } from './earnings/balances';
import { applyContribution } from './earnings/defined-contributions';
import { applyEarnings, applyImportedEarnings } from './earnings/earnings';
import { restated } from './earnings/restatement';
import { applyEmploymentLine } from './earnings/substitutes';
import { employmentMeant } from './enrollment/employment';
import { payLeftOutside } from './enrollment/employment-dates';
import { applyLeave } from './enrollment/leave';
import { PROFILE_EDITS } from './enrollment/local-profile';
import { watchCompensation } from './limits/compensation-limit';
import { watchRetireeHours, watchReturnToWork } from './limits/working-retirees';
import { PLAN_CHOICES } from './plan-choice/options';
import { applyPlanChoice, completeElection } from './plan-choice/plan-choice';

function apply(sheet: Worksheet, line: Line): void {
  switch (line.kind) {
    case 'profile':
      return applyProfile(sheet, line, PROFILE_EDITS);
    case 'employment':
      return applyEmploymentLine(
        sheet,
        line.plan === '' ? { ...line, plan: employmentMeant(line, sheet)?.plan ?? '' } : line,
      );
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

/** What can be judged only once every line is in. */
function review(sheet: Worksheet, before: Account): void {
  for (const line of sheet.lines) if (line.kind === 'plan-choice') completeElection(sheet, line);
  const { newEntries } = sheet;
  checkBalances(sheet, newEntries);
  for (const line of sheet.lines) {
    const job = line.kind === 'employment' && employmentMeant(line, sheet);
    sheet.say(line, job && !before.employments.includes(job) && payLeftOutside(job, sheet));
  }
  creditService(sheet, newEntries);
  if (!sheet.byEmployer) return;
  watchCompensation(sheet, newEntries);
  watchRetireeHours(sheet, newEntries);
}

/** Edits one person's lines. One rejection holds them all, so that an account never has half a month's story. */
export function edit(account: Account, lines: readonly Line[], context: EditContext): Outcome {
  const sheet = new Worksheet(account, inEditingOrder(restated(account, lines, context)), context);
  let alarms: Notice[] = [];
  if (identityIsSure(sheet)) {
    for (const line of sheet.lines) apply(sheet, line);
    review(sheet, account);
    alarms = watchReturnToWork(sheet, account);
  }
  return allOrNothing(sheet, account, lines, alarms);
}
