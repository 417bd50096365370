import { ApiSchema } from '@nestjs/swagger';
import { AmountField, EnumField, IdField, IntegerField, ObjectField } from '../../../common/http/fields';
import { EmployerListQuery, SortField } from '../../../common/http/listing';
import { formatAmount } from '../../../common/values/decimal';
import { type LedgerEntry, netOf } from '../../../rulebooks/model';
import { NameDto } from '../../member-accounts';

class EarningsTotalsDto {
  @AmountField('The hours.', { example: '2080.00' })
  hours!: string;

  @AmountField('The days, for plans that count service in days.', { example: '0.00' })
  days!: string;

  @AmountField('The pay.', { example: '62400.00' })
  compensation!: string;

  @AmountField("The member's contributions to the defined benefit, less any moved to Plan 3.", { example: '3357.12' })
  memberContribution!: string;

  @AmountField("The employer's contributions.", { example: '3481.92' })
  employerContribution!: string;

  @AmountField("The member's defined contributions and deferrals.", { example: '0.00' })
  definedContribution!: string;

  @AmountField('Of those, what was moved from Plan 2.', { example: '0.00' })
  transferredToPlan3!: string;
}

export function totalsOf(entries: readonly LedgerEntry[]): EarningsTotalsDto {
  const { hours, days, compensation, memberContribution, employerContribution, definedContribution } = netOf(entries);
  return {
    hours: formatAmount(hours),
    days: formatAmount(days),
    compensation: formatAmount(compensation),
    memberContribution: formatAmount(memberContribution),
    employerContribution: formatAmount(employerContribution),
    definedContribution: formatAmount(definedContribution),
    transferredToPlan3: formatAmount(netOf(entries.filter(({ kind }) => kind === 'transfer')).definedContribution),
  };
}

@ApiSchema({ name: 'YearTotals' })
export class YearTotalsDto extends EarningsTotalsDto {
  @IntegerField('The calendar year.', 2026)
  year!: number;
}

const BASES = ['earned', 'paid'] as const;

export class YearTotalsQuery extends EmployerListQuery {
  @EnumField(
    'Whether pay counts in the year it was earned, as it does unless this is given, or the year it was paid.',
    'YearBasis',
    BASES,
    { optional: true },
  )
  basis?: (typeof BASES)[number];
}

@ApiSchema({ name: 'EmployeeName' })
class EmployeeNameDto extends NameDto {}

@ApiSchema({ name: 'EmployeeTotals' })
export class EmployeeTotalsDto extends EarningsTotalsDto {
  @IdField('The member.')
  memberId!: string;

  @ObjectField('Their name.', EmployeeNameDto)
  name!: EmployeeNameDto;
}

export const EMPLOYEE_SORTS = { lastName: 'member.foldedLastName', firstName: 'member.foldedFirstName' };

export class EmployeeTotalsQuery extends YearTotalsQuery {
  @SortField('EmployeeSort', EMPLOYEE_SORTS)
  sort?: string;

  @IntegerField('Only this calendar year; all years unless given.', 2026, { optional: true, min: 1900, max: 2199 })
  year?: number;
}
