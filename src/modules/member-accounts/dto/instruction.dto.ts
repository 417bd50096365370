import { ApiSchema } from '@nestjs/swagger';
import { AmountField, BooleanField, DateField, ObjectField, TextField } from '../../../common/http/fields';
import { formatAmount } from '../../../common/values/decimal';
import type { Instruction } from '../../../rulebooks/model';
import { LeaveDto } from './employment.dto';
import { presentName, ProfileDto } from './profile.dto';

const OPTIONAL = { optional: true };

class InSystem {
  @TextField('The retirement system.', 'PERS')
  system!: string;
}

class InPlan extends InSystem {
  @TextField('The plan.', '2')
  plan!: string;

  @TextField('The kind of employer or work.', '05', OPTIONAL)
  typeCode?: string;
}

@ApiSchema({ name: 'EmploymentLine' })
class EmploymentLineDto extends InPlan {
  @DateField('The first day employed.', { optional: true, example: '2026-10-01' })
  beginDate?: string;

  @DateField('The last day employed.', OPTIONAL)
  endDate?: string | null;
}

@ApiSchema({ name: 'LeaveLine' })
class LeaveLineDto extends LeaveDto {
  @TextField('The retirement system.', 'PERS')
  system!: string;
}

@ApiSchema({ name: 'EarningsLine' })
class EarningsLineDto extends InPlan {
  @DateField('The first day of the period in which the pay was earned.', { example: '2026-10-01' })
  periodBegin!: string;

  @DateField('Its last day.')
  periodEnd!: string;

  @DateField('When the pay was paid.')
  paidDate!: string;

  @TextField('The kind of pay.', 'A1')
  status!: string;

  @AmountField('The hours.', { example: '176.00' })
  hours!: string;

  @AmountField('The days, for plans that count service in days.', { example: '0.00' })
  days!: string;

  @AmountField('The pay. A negative amount takes back pay reported before.')
  compensation!: string;

  @AmountField("The member's contribution.", { example: '279.76' })
  memberContribution!: string;

  @AmountField("The employer's contribution.", { example: '290.16' })
  employerContribution!: string;
}

@ApiSchema({ name: 'ContributionLine' })
class ContributionLineDto extends InSystem {
  @DateField('When it was withheld.')
  paidDate!: string;

  @AmountField("The member's defined contribution or deferral.", { example: '305.00' })
  amount!: string;

  @BooleanField('It was withheld after income tax.', OPTIONAL)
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

const detailsOf = <Of extends Instruction>({ kind, ...details }: Of): Omit<Of, 'kind'> => details;

export function presentInstruction(instruction: Instruction): InstructionDto {
  switch (instruction.kind) {
    case 'profile': {
      const { name, keepName, ...rest } = detailsOf(instruction);
      return { profile: { ...presentName(name ?? {}), ...rest } };
    }
    case 'employment':
      return { employment: detailsOf(instruction) };
    case 'leave':
      return { leave: detailsOf(instruction) };
    case 'earnings':
      return {
        earnings: {
          ...detailsOf(instruction),
          hours: formatAmount(instruction.hours),
          days: formatAmount(instruction.days),
          compensation: formatAmount(instruction.compensation),
          memberContribution: formatAmount(instruction.memberContribution),
          employerContribution: formatAmount(instruction.employerContribution),
        },
      };
    case 'contribution':
      return { contribution: { ...detailsOf(instruction), amount: formatAmount(instruction.amount) } };
    case 'plan-choice':
      return { planChoice: detailsOf(instruction) };
  }
}
