import type { Schemas } from '../api/types';
import { type FieldGiven, valueAt } from '../ui/field-specs';
import { day, dollars, isZero, nameOf } from '../ui/format';

export type Line = Schemas['ReportLine'];
export type Part = 'profile' | 'employment' | 'leave' | 'earnings' | 'contribution' | 'planChoice';

export const partOf = ({ kind }: Line): Part => (kind === 'plan-choice' ? 'planChoice' : kind);

const under = (prefix: string, fields: FieldGiven[]): FieldGiven[] =>
  fields.map(
    (field) =>
      field && (typeof field === 'string' ? `${prefix}.${field}` : { ...field, name: `${prefix}.${field.name}` }),
  );

export const PERSON_FIELDS: FieldGiven[] = [
  ...['firstName', 'middleName', 'lastName', 'birthDate'],
  { name: 'gender', choices: ['F', 'M', 'X'].map((code) => ({ code, meaning: code })) },
  ...under('addresses.0', ['line1', 'line2', 'city', 'state', 'zip']),
];

/** An address that was typed is a mailing address, unless it was already another kind. */
export const withAddressKinds = <Person extends Schemas['Profile']>(person: Person): Person => ({
  ...person,
  addresses: person.addresses?.map((address) => ({
    ...address,
    kind: (address as Partial<typeof address>).kind ?? 'mailing',
  })),
});

export const planField = ({ systems }: Schemas['Rulebook'], system?: string): FieldGiven => ({
  name: 'plan',
  choices: [...new Set(systems.filter(({ code }) => code === (system ?? code)).flatMap(({ plans }) => plans))].map(
    (code) => ({ code, meaning: code }),
  ),
});

export const leaveTypeField = ({ processes }: Schemas['Rulebook']): FieldGiven => ({
  name: 'type',
  ...(processes.includes('reconciliation') && { topic: 'leaveType', hint: 'The kind of leave.' }),
});

/** The fields of a line that a rulebook uses. The rare ones appear when a line has them, or a message asks for them. */
export function fieldsOf(
  part: Part,
  rulebook: Schemas['Rulebook'],
  system: string | undefined,
  line?: Line,
): FieldGiven[] {
  const { linesAreWholeRecords: whole, linesHaveHours } = rulebook;
  const plan = planField(rulebook, system);
  const rare = (...names: string[]): FieldGiven[] =>
    names.some(
      (name) => valueAt(line?.[part], name) !== undefined || line?.messages.some(({ field }) => field === name),
    )
      ? names
      : [];
  const fields: Record<Part, FieldGiven[]> = {
    profile: PERSON_FIELDS,
    employment: [plan, 'typeCode', 'beginDate', 'endDate'],
    leave: [leaveTypeField(rulebook), 'beginDate', 'endDate'],
    earnings: [
      { name: 'status', label: 'Kind of pay', hint: '', topic: 'status', required: true },
      ...[
        'compensation',
        linesHaveHours && 'hours',
        linesHaveHours && 'days',
        'memberContribution',
        linesHaveHours && 'employerContribution',
      ],
      ...[
        'periodBegin',
        'periodEnd',
        !whole && 'paidDate',
        plan,
        (whole || linesHaveHours) && {
          name: 'typeCode',
          ...(whole && { label: 'Job classification', hint: 'Its three-digit code.' }),
        },
      ],
      ...rare('accrualBeginDate', 'accrualEndDate', 'leaveAccruedEachMonth', 'hourlyRate'),
      ...(whole
        ? [
            'adjustment',
            'memberNumber',
            'contractMonths',
            'contractBeginDate',
            'contractEndDate',
            'eligibilityDate',
            'vacationHours',
          ]
        : []),
      ...(whole || line?.earnings?.job
        ? [
            { name: 'job.beginDate', label: 'Employment date' },
            { name: 'job.endDate', label: 'Last day employed', hint: '' },
          ]
        : []),
      ...((whole && !line) || line?.earnings?.person ? under('person', PERSON_FIELDS) : []),
    ],
    contribution: [
      'amount',
      'employerAmount',
      'paidDate',
      { name: 'rateOption', topic: 'rateOption' },
      { name: 'investmentProgram', topic: 'investmentProgram' },
      'taxed',
    ],
    planChoice: [{ name: 'choice', topic: 'choice' }, 'date'],
  };
  return under(part, fields[part]);
}

export const asSent = ({ profile, earnings, ...rest }: Schemas['NewReportLine']): Schemas['NewReportLine'] => ({
  ...rest,
  profile: profile && withAddressKinds(profile),
  earnings: earnings && { ...earnings, person: earnings.person && withAddressKinds(earnings.person) },
});

export function describeLine({
  profile,
  employment,
  leave,
  earnings,
  contribution,
  planChoice,
}: Pick<Line, Part>): string {
  const dates = (from?: string | null, through?: string | null): string =>
    [from && `from ${day(from)}`, through && `to ${day(through)}`].filter(Boolean).join(' ');
  if (earnings)
    return `${earnings.status} pay of ${dollars(earnings.compensation ?? '0.00')}${isZero(earnings.hours ?? '') ? '' : ` for ${earnings.hours ?? ''} hours`}${earnings.memberContribution ? `, with ${dollars(earnings.memberContribution)} from the member` : ''}`;
  if (employment) return `Employment ${dates(employment.beginDate, employment.endDate)}`;
  if (leave) return `Leave ${dates(leave.beginDate, leave.endDate)}`;
  if (contribution) return `Contribution ${contribution.amount ? `of ${dollars(contribution.amount)}` : ''}`;
  return planChoice ? `Plan choice ${planChoice.choice}` : `Profile ${nameOf(profile ?? {})}`;
}
