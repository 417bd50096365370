import { ApiSchema } from '@nestjs/swagger';
import {
  AmountField,
  DateField,
  EnumField,
  IdField,
  IntegerField,
  ObjectField,
  RateField,
  TextField,
} from '../../../common/http/fields';
import {
  LIMIT_LEVELS,
  type LimitStanding,
  MEMBERSHIP_STATUSES,
  type MembershipStanding,
  RETIREMENT_ELIGIBILITIES,
} from '../../../rulebooks/model';
import {
  AddressDto,
  CityServiceDto,
  DeferralElectionDto,
  EmailDto,
  EmploymentDetailsDto,
  HerpServiceDto,
  LeaveDto,
  MembershipFactsDto,
  PhoneDto,
} from '../../member-accounts';
import { MemberMatchDto } from './search.dto';

const MAYBE = { nullable: true };
const IF_VISIBLE = { optional: true };
const LIST_IF_VISIBLE = { optional: true, list: true };

@ApiSchema({ name: 'Membership' })
export class MembershipDto extends MembershipFactsDto {
  @IdField("The membership's id.")
  id!: string;

  @AmountField("The member's contributions with all employers, where the state shows them.", { optional: true })
  contributionTotal?: string;

  @TextField('The retirement system.', 'PERS')
  system!: string;

  @TextField('The plan.', '2')
  plan!: string;

  @EnumField(
    'Where the person stands in it. `potential` is a substitute or retiree who has never been a member of it.',
    'MembershipStatus',
    MEMBERSHIP_STATUSES,
  )
  status!: MembershipStanding['status'];

  @DateField('When the person first entered the system. For DCP, a prospective employer does not see it.', {
    ...IF_VISIBLE,
    example: '2026-10-01',
  })
  entryDate?: string;

  @TextField('The plan choice on record.', '2C', MAYBE)
  planChoice!: string | null;

  @DateField('When that choice was made.', MAYBE)
  planChoiceDate!: string | null;

  @AmountField('The months of service credit, with all employers.', { example: '1.00' })
  serviceCreditMonths!: string;

  @AmountField('What your own reports alone would have earned.', { ...IF_VISIBLE, example: '1.00' })
  ownServiceCreditMonths?: string;

  @EnumField(
    'Whether age and service would allow retirement today. It is a guide; the agency decides.',
    'RetirementEligibility',
    RETIREMENT_ELIGIBILITIES,
    IF_VISIBLE,
  )
  retirementEligibility?: MembershipStanding['retirementEligibility'];
}

@ApiSchema({ name: 'Employment' })
export class EmploymentDto extends EmploymentDetailsDto {
  @IdField("The employment's id.")
  id!: string;

  @IdField('The employer.')
  employerId!: string;

  @IdField('The membership it belongs to.')
  membershipId!: string;

  @TextField('The retirement system.', 'PERS')
  system!: string;

  @TextField('The plan that this job is reported under.', '2')
  plan!: string;

  @TextField('The kind of employer or work.', '05', MAYBE)
  typeCode!: string | null;

  @DateField('The first day employed. For DCP, the first payday with a deferral.', { example: '2026-10-01' })
  beginDate!: string;

  @DateField('The last day employed.', MAYBE)
  endDate!: string | null;

  @TextField('The contribution rate a Plan 3 member chose.', 'A', MAYBE)
  rateOption!: string | null;

  @TextField('The investment program a Plan 3 member chose.', 'WSIB', MAYBE)
  investmentProgram!: string | null;

  @ObjectField('Its leaves, in order.', LeaveDto, { list: true })
  leaves!: LeaveDto[];
}

@ApiSchema({ name: 'YearlyLimit', description: 'Where the year stands against a limit, counting all employers.' })
export class YearlyLimitDto {
  @IntegerField('The year.', 2026)
  year!: number;

  @AmountField('The limit, in dollars or hours.', { example: '360000.00' })
  limit!: string;

  @EnumField(
    '`warning` and `approaching` are 80% and 90% of it; for hours, `warning` has a threshold of its own.',
    'LimitLevel',
    LIMIT_LEVELS,
  )
  level!: LimitStanding['level'];

  @AmountField(
    "The total so far. An employer sees pay only once it nears the limit, since it includes other employers'.",
    { ...MAYBE, example: '301200.00' },
  )
  used!: string | null;
}

@ApiSchema({ name: 'DeferralStanding' })
class DeferralsDto {
  @AmountField('What the person has elected to defer each month, in dollars.', { example: '200.00' })
  monthlyAmount!: string;

  @RateField('And as a share of pay.', { example: '0.0000' })
  rate!: string;

  @ObjectField("This year's deferrals and employer contributions against the limit.", YearlyLimitDto, MAYBE)
  yearToDate!: YearlyLimitDto | null;

  @DateField('When their last DCP employment ended, if all have.', MAYBE)
  separationDate!: string | null;

  @ObjectField('Their elections, future ones included.', DeferralElectionDto, LIST_IF_VISIBLE)
  elections?: DeferralElectionDto[];
}

@ApiSchema({ name: 'Alert' })
class AlertDto {
  @TextField('The kind of alert.', 'plan-choice-due')
  code!: string;

  @TextField('What to know or do.', 'The choice between PERS plans 2 and 3 is due on 2026-12-30.')
  text!: string;

  @DateField('The deadline or the date of the event.', MAYBE)
  date!: string | null;
}

@ApiSchema({ name: 'Member', description: 'A field that you may not see is left out.' })
export class MemberDto extends MemberMatchDto {
  @TextField('M, F or X.', 'F', IF_VISIBLE)
  gender?: string;

  @DateField('The date of death.', MAYBE)
  deathDate!: string | null;

  @ObjectField('Postal addresses.', AddressDto, LIST_IF_VISIBLE)
  addresses?: AddressDto[];

  @ObjectField('Phone numbers.', PhoneDto, LIST_IF_VISIBLE)
  phones?: PhoneDto[];

  @ObjectField('Email addresses.', EmailDto, LIST_IF_VISIBLE)
  emails?: EmailDto[];

  @ObjectField('Deadlines, limits and warnings.', AlertDto, { list: true })
  alerts!: AlertDto[];

  @ObjectField('Past and present, oldest first.', MembershipDto, { list: true })
  memberships!: MembershipDto[];

  @ObjectField('An employer sees only its own.', EmploymentDto, { list: true })
  employments!: EmploymentDto[];

  @ObjectField("Service in Seattle's, Spokane's or Tacoma's own system.", CityServiceDto, LIST_IF_VISIBLE)
  firstClassCityHistory?: CityServiceDto[];

  @ObjectField('Service in a higher education retirement plan.', HerpServiceDto, LIST_IF_VISIBLE)
  herpHistory?: HerpServiceDto[];

  @ObjectField(
    'Pay against the compensation limit, by the year it was paid. Null for someone the limit does not apply to.',
    YearlyLimitDto,
    { ...IF_VISIBLE, ...MAYBE },
  )
  compensationLimit?: YearlyLimitDto | null;

  @ObjectField("A retiree's hours in eligible positions against their limit.", YearlyLimitDto, {
    ...IF_VISIBLE,
    ...MAYBE,
  })
  retireeHours?: YearlyLimitDto | null;

  @ObjectField('Deferred compensation, for a participant.', DeferralsDto, { ...IF_VISIBLE, ...MAYBE })
  deferrals?: DeferralsDto | null;
}
