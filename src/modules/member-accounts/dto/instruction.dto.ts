import { ApiSchema } from '@nestjs/swagger';
import {
  AmountField,
  BooleanField,
  DateField,
  EnumField,
  IdField,
  IntegerField,
  ObjectField,
  TextField,
} from '../../../common/http/fields';
import { ADJUSTMENTS, type RecordFacts } from '../../../rulebooks/model';
import { EmploymentDetailsDto, LeaveDto } from './employment.dto';
import { ProfileDto } from './profile.dto';

const OPTIONAL = { optional: true };

class InSystem {
  @TextField("The retirement system; the reporting group's unless given.", 'PERS', OPTIONAL)
  system?: string;
}

@ApiSchema({ name: 'EmploymentLine' })
class EmploymentLineDto extends InSystem {
  @TextField('The plan. It is needed for a new employment.', '2', OPTIONAL)
  plan?: string;
  @TextField('The kind of employer or work.', '05', OPTIONAL)
  typeCode?: string;
  @DateField('The first day employed.', { optional: true, example: '2026-10-01' })
  beginDate?: string;
  @DateField('The last day employed.', { optional: true, nullable: true })
  endDate?: string | null;
  @ObjectField('What else there is to say of the job.', EmploymentDetailsDto, OPTIONAL)
  details?: EmploymentDetailsDto;
}

@ApiSchema({ name: 'LeaveLine' })
class LeaveLineDto extends LeaveDto {
  @TextField("The retirement system; the reporting group's unless given.", 'PERS', OPTIONAL)
  system?: string;
}

export class SupportingFactsDto {
  @IntegerField('How many months of work make a year; 12 unless given.', 10, OPTIONAL) contractMonths?: number;

  @DateField('The first day of a shorter contract.', OPTIONAL) contractBeginDate?: string;

  @DateField('Its last day.', OPTIONAL) contractEndDate?: string;

  @DateField('For a cash-out, the first day on which the leave was accrued.', { optional: true, example: '2024-11-01' })
  accrualBeginDate?: string;
  @DateField('The last such day.', OPTIONAL)
  accrualEndDate?: string;
  @AmountField('For a cash-out, the hours of leave earned each month.', { optional: true, example: '10.00' })
  leaveAccruedEachMonth?: string;
  @AmountField('For a cash-out, the hourly rate at which it was paid.', { optional: true, example: '42.50' })
  hourlyRate?: string;
  @IdField(
    'An uploaded document that supports it: the contract for a cash-out, or the DD214 for military leave.',
    OPTIONAL,
  )
  documentId?: string;
}

@ApiSchema({ name: 'JobDates' })
class JobDatesDto {
  @DateField('The first day of retirement-eligible employment. A new one enrolls the person.', OPTIONAL)
  beginDate?: string;

  @DateField('The last day of it.', OPTIONAL) endDate?: string;
}

/** For states where one record says all there is to say of a person. */
class RecordFactsDto extends SupportingFactsDto {
  @ObjectField('Who the person is.', ProfileDto, OPTIONAL) person?: ProfileDto;

  @ObjectField('Their employment.', JobDatesDto, OPTIONAL) job?: JobDatesDto;

  @IntegerField('Their Member ID.', 10000, OPTIONAL) memberNumber?: number;

  @EnumField(
    'It corrects a period that has posted, or reports one that never did.',
    'PayAdjustment',
    ADJUSTMENTS,
    OPTIONAL,
  )
  adjustment?: RecordFacts['adjustment'];

  @DateField('The day that a waiting period ends.', OPTIONAL) eligibilityDate?: string;

  @AmountField('Hours of vacation paid at termination.', { optional: true, example: '80.00' }) vacationHours?: string;
}

@ApiSchema({ name: 'EarningsLine' })
class EarningsLineDto extends RecordFactsDto {
  @TextField("The retirement system; the reporting group's unless given.", 'PERS', OPTIONAL)
  system?: string;
  @TextField("The plan; the employment's unless given.", '2', OPTIONAL)
  plan?: string;
  @TextField("The kind of employer or work; the employment's unless given.", '05', OPTIONAL)
  typeCode?: string;
  @DateField("The first day of the period in which the pay was earned; that of the report's month unless given.", {
    optional: true,
    example: '2026-10-01',
  })
  periodBegin?: string;
  @DateField('Its last day; the end of that month unless given.', OPTIONAL)
  periodEnd?: string;
  @DateField("When it was paid, which the yearly limits go by; the end of the report's month unless given.", OPTIONAL)
  paidDate?: string;
  @TextField('The kind of pay. `GET /v1/help?topic=status` explains each.', 'A1')
  status!: string;
  @AmountField('The hours.', { optional: true, example: '176.00' })
  hours?: string;
  @AmountField('The days, for plans that count service in days.', { optional: true, example: '0.00' })
  days?: string;
  @AmountField('The pay. A negative amount takes back pay reported before.', OPTIONAL)
  compensation?: string;
  @AmountField("The member's contribution. Left out, it is computed.", { optional: true, example: '279.76' })
  memberContribution?: string;
  @AmountField("The employer's contribution. Left out, it is computed.", { optional: true, example: '290.16' })
  employerContribution?: string;
  @BooleanField('During a duty disability, whether these earnings were paid; as its leave says unless given.', OPTIONAL)
  paid?: boolean;
}

@ApiSchema({ name: 'ContributionLine' })
class ContributionLineDto extends InSystem {
  @DateField("When it was withheld; the end of the report's month unless given.", OPTIONAL)
  paidDate?: string;
  @AmountField(
    "The member's defined contribution or deferral. Left out, it is their rate option times the pay on this report.",
    { optional: true, example: '305.00' },
  )
  amount?: string;
  @AmountField("The employer's own contribution to a deferred compensation account.", {
    optional: true,
    example: '50.00',
  })
  employerAmount?: string;
  @BooleanField('It was withheld after income tax, as a Roth deferral is.', OPTIONAL)
  taxed?: boolean;
  @TextField('The investment program the member chose.', 'WSIB', OPTIONAL)
  investmentProgram?: string;
  @TextField('The contribution rate the member chose.', 'A', OPTIONAL)
  rateOption?: string;
}

@ApiSchema({ name: 'PlanChoiceLine' })
class PlanChoiceLineDto extends InSystem {
  @DateField('When the member chose.')
  date!: string;
  @TextField('What they chose.', '3C')
  choice!: string;
}

/** An instruction as the API writes it: exactly one of these is present. */
export class InstructionDto {
  @ObjectField('Who the person is.', ProfileDto, OPTIONAL)
  profile?: ProfileDto;
  @ObjectField('An employment that begins or ends.', EmploymentLineDto, OPTIONAL)
  employment?: EmploymentLineDto;
  @ObjectField('A leave that begins or ends.', LeaveLineDto, OPTIONAL)
  leave?: LeaveLineDto;
  @ObjectField('Pay for a period.', EarningsLineDto, OPTIONAL)
  earnings?: EarningsLineDto;
  @ObjectField('A defined contribution or deferral.', ContributionLineDto, OPTIONAL)
  contribution?: ContributionLineDto;
  @ObjectField('A choice of plan.', PlanChoiceLineDto, OPTIONAL)
  planChoice?: PlanChoiceLineDto;
}
