import { fieldInvalid } from '../../../common/messages/field-messages';
import { inWords, message, oneOf } from '../../../common/messages/message';
import { compareText } from '../../../common/values/collections';
import { firstDayOf, lastDayOf, monthOf } from '../../../common/values/dates';
import { codesOf, type ContributionLine, type Edit, type Employment, type Worksheet } from '../../model';
import { notPostedAlready } from '../../model/held-lines';
import { isSavingsProgram } from '../codes';
import { enrolledFirst } from '../enrollment/enrolled-first';
import { INVESTMENT_PROGRAMS, RATE_OPTIONS } from '../plan-choice/options';
import { systemIsTheGroups } from '../system-and-plan';

export const noDefinedContributions = message({
  code: 'no-defined-contributions',
  severity: 'rejection',
  text: 'This person is not in {system} plan 3 with this employer, so they have no defined contributions.',
  remedy: "Report the member's money on their earnings line. If they have chosen Plan 3, send their plan choice.",
});

export const investmentChoicesRecorded = message({
  code: 'investment-choices-recorded',
  severity: 'confirmation',
  text: 'The rate option is {rateOption}, and the investment program {program}.',
  remedy: 'Nothing.',
});

const CHOICES = { rateOption: codesOf(RATE_OPTIONS), investmentProgram: codesOf(INVESTMENT_PROGRAMS) };

/** The latest job begun by the day the money was paid. That job may have ended, since pay follows the work. */
function accountHolder(line: ContributionLine, sheet: Worksheet): Employment | undefined {
  const jobs = sheet.employmentsHere(line.system).filter((job) => job.plan === '3' || isSavingsProgram(job.system));
  return (
    jobs.sort((a, b) => compareText(a.beginDate, b.beginDate)).findLast((job) => job.beginDate <= line.paidDate) ??
    jobs[0]
  );
}

/** That rejection already says what is wrong. */
const choiceWasRefused = ({ lines, messages }: Worksheet): boolean =>
  messages.some(
    ({ line, severity }) =>
      severity === 'rejection' && lines.some(({ kind, number }) => kind === 'plan-choice' && number === line),
  );

const EDITS: Edit<ContributionLine, Worksheet>[] = [
  (line, sheet) => systemIsTheGroups(line, sheet.context),
  enrolledFirst,
  (line, sheet) =>
    sheet.employmentsHere(line.system).length > 0 &&
    !accountHolder(line, sheet) &&
    !choiceWasRefused(sheet) &&
    noDefinedContributions(line),
  (line) =>
    (['rateOption', 'investmentProgram'] as const).map((field) => {
      const value = line[field];
      return (
        value !== undefined &&
        !CHOICES[field].includes(value) &&
        fieldInvalid({ field, label: inWords(field), expected: oneOf(CHOICES[field]) })
      );
    }),
];

/** Plan 3 member money and deferrals post as sent: the member chose the amount, so there is no rate to check. */
export function applyContribution(sheet: Worksheet, line: ContributionLine): void {
  const posted = sheet.entriesHere(line.system).filter((entry) => entry.kind === 'contribution');
  sheet.say(line, notPostedAlready(line, posted, sheet));
  const employment = accountHolder(line, sheet);
  if (!sheet.check(line, EDITS, sheet) || !employment) return;

  const { rateOption = employment.rateOption, investmentProgram = employment.investmentProgram } = line;
  if (rateOption !== employment.rateOption || investmentProgram !== employment.investmentProgram) {
    sheet.putEmployment({ ...employment, rateOption, investmentProgram });
    sheet.say(
      line,
      investmentChoicesRecorded({
        rateOption: rateOption ?? 'not yet chosen',
        program: investmentProgram ?? 'not yet chosen',
      }),
    );
  }
  if (line.amount === 0) return;

  const { kind, paidDate, amount: definedContribution, taxed } = line;
  const month = monthOf(paidDate);
  sheet.post(line, employment, {
    kind,
    periodBegin: firstDayOf(month),
    periodEnd: lastDayOf(month),
    paidDate,
    definedContribution,
    taxed,
  });
}
