import { fieldInvalid, fieldRequired } from '../../../common/messages/field-messages';
import { inWords, message } from '../../../common/messages/message';
import { type Employment, type EmploymentDetails, type Findings, type Worksheet } from '../../model';
import { isHigherEducation, isSavingsProgram, NON_CONTRIBUTING } from '../codes';
import { isRetired } from '../standing/membership-status';

export const doesNotApply = message({
  code: 'does-not-apply',
  severity: 'rejection',
  text: 'The {label} applies only to {whom}.',
  remedy: 'Leave it out, or check that this is the right employment.',
});

type Job = Pick<Employment, 'system' | 'plan' | 'typeCode' | 'beginDate' | 'endDate' | 'details'>;

/** Each detail that only some jobs have. */
const APPLIES_TO: [fields: (keyof EmploymentDetails)[], whom: string, test: (job: Job, sheet: Worksheet) => boolean][] =
  [
    [['deferralsSuspendedOn'], 'DCP', ({ system }) => system === 'DCP'],
    [
      ['herpChoice', 'herpPositionType'],
      'colleges and universities',
      (_job, { context }) => isHigherEducation(context.group.employerType),
    ],
    [
      ['compensationLimitExceeded', 'compensationLimitDate'],
      'members who contribute to a pension',
      ({ system, plan }) => plan !== NON_CONTRIBUTING && !isSavingsProgram(system),
    ],
    [
      ['hoursLimitDate'],
      'working retirees',
      ({ plan }, { account, context }) =>
        plan === NON_CONTRIBUTING && account.memberships.some((each) => isRetired(each, context.today)),
    ],
  ];

export function faultsInDetails(job: Job, sheet: Worksheet): Findings {
  const { details } = job;
  const { compensationLimitExceeded, compensationLimitDate } = details;
  return [
    ...APPLIES_TO.flatMap(([fields, whom, test]) =>
      fields.map(
        (field) =>
          details[field] !== undefined && !test(job, sheet) && doesNotApply({ field, label: inWords(field), whom }),
      ),
    ),
    (details.discoveryDate ?? '') > sheet.context.today &&
      fieldInvalid({ field: 'discoveryDate', label: 'discovery date', expected: 'today or an earlier day' }),
    compensationLimitExceeded === true &&
      !compensationLimitDate &&
      fieldRequired({
        field: 'compensationLimitDate',
        label: 'compensation limit date',
        expected: 'the day on which pay passes the limit',
      }),
    ...(['compensationLimitDate', 'hoursLimitDate', 'deferralsSuspendedOn', 'discoveryDate'] as const).map((field) => {
      const date = details[field];
      return (
        date !== undefined &&
        date < job.beginDate &&
        fieldInvalid({ field, label: inWords(field), expected: 'a date on or after the begin date' })
      );
    }),
  ];
}
