import { ApiSchema } from '@nestjs/swagger';
import { AmountField, EnumField, IntegerField, MonthField, ObjectField, TextField } from '../../../common/http/fields';
import { REPORT_TYPES, type ReportType } from '../../../rulebooks/model';

const STARTS = ['empty', 'last-report'] as const;

@ApiSchema({ name: 'SummaryTotals' })
export class SummaryTotalsDto {
  @AmountField('The pay on which the contribution is due.', { optional: true, example: '1250000.00' })
  compensation?: string;
  @AmountField("The employer's contribution. Left out, it is computed from the pay.", {
    optional: true,
    example: '4750.00',
  })
  employerContributions?: string;
}

class ReportFields {
  @EnumField('A regular payroll, or corrections alone; regular unless given.', 'NewReportType', REPORT_TYPES, {
    optional: true,
  })
  type?: ReportType;
  @IntegerField("Which of the month's regular reports this is; the first unless given.", 1, {
    optional: true,
    min: 1,
    max: 99,
  })
  version?: number;
  @ObjectField('For a system that is reported only as a summary, its totals.', SummaryTotalsDto, { optional: true })
  summary?: SummaryTotalsDto;
}

@ApiSchema({ name: 'NewReport' })
export class NewReportDto extends ReportFields {
  @TextField("The reporting group's number.", '2210')
  reportingGroup!: string;
  @MonthField('The month in which the pay was paid.')
  period!: string;
  @EnumField(
    'With no lines, or with the regular pay last reported for each person who still works here; empty unless given.',
    'ReportStart',
    STARTS,
    { optional: true },
  )
  start?: (typeof STARTS)[number];
  @MonthField(
    'Starts a correction with what now stands for this earning period. Change its lines to what they should have been, and only the differences post. It takes the period in which that pay was paid.',
    { optional: true },
  )
  restates?: string;
}

@ApiSchema({ name: 'ReportChange' })
export class ReportChangeDto extends ReportFields {
  @MonthField(
    'The month in which the pay was paid. Lines that were paid at the end of the old month move with it, as do the earning periods of keyed ones.',
    {
      optional: true,
    },
  )
  period?: string;
}
