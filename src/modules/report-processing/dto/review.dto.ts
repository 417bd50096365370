import { ApiSchema } from '@nestjs/swagger';
import { AmountField, EnumField, IntegerField, ObjectField, TextField } from '../../../common/http/fields';
import { LinePersonDto } from './report-line.dto';
import { TotalsDto } from './report.dto';

@ApiSchema({ name: 'ReportEmployee', description: 'All the lines about one person.' })
export class ReportEmployeeDto extends LinePersonDto {
  @IntegerField('Their lines.', 4, { list: true })
  lineNumbers!: number[];
  @ObjectField('What was sent.', TotalsDto)
  reported!: TotalsDto;
  @ObjectField('What will post, or did.', TotalsDto)
  accepted!: TotalsDto;
}

export const ODDITIES = ['missing', 'unusual-pay'] as const;

@ApiSchema({ name: 'ReportOddity' })
export class OddityDto extends LinePersonDto {
  @EnumField(
    'They were on the last report and are not on this one, or their pay is far from their usual.',
    'OddityKind',
    ODDITIES,
  )
  kind!: (typeof ODDITIES)[number];
  @AmountField('Their pay on the last report; or, for unusual pay, the median of their last six.')
  usual!: string;
  @AmountField('Their pay on this one.', { example: '52000.00' })
  reported!: string;
  @IntegerField('Their first line of pay.', 4, { nullable: true })
  line!: number | null;
}

@ApiSchema({ name: 'CorrectingLine' })
export class CorrectingLineDto {
  @TextField('The kind of pay, or null for a contribution.', 'A1', { nullable: true })
  status!: string | null;
  @ObjectField('What it adds, or takes back.', TotalsDto)
  amounts!: TotalsDto;
}

@ApiSchema({ name: 'Restatement', description: 'What a restatement does to one person.' })
export class RestatementDto extends LinePersonDto {
  @ObjectField('What stood for the period.', TotalsDto)
  before!: TotalsDto;
  @ObjectField(
    'The entries that make the difference. There are none if nothing changes, or if their lines are held.',
    CorrectingLineDto,
    { list: true },
  )
  correctingLines!: CorrectingLineDto[];
  @ObjectField('What stands once they have posted.', TotalsDto)
  after!: TotalsDto;
}
