import { ApiSchema } from '@nestjs/swagger';
import { AmountField, ObjectField, OpenEnumField, TextField } from '../../../common/http/fields';
import { mapNullable } from '../../../common/values/collections';
import { formatAmount } from '../../../common/values/decimal';
import { type FileTotals, type PayAndHours, remainderOf, TIE_OUT_CAUSES } from './tie-out';

@ApiSchema({ name: 'PayAndHours' })
export class PayAndHoursDto {
  @AmountField('The pay.', { example: '24615.00' })
  compensation!: string;
  @AmountField('The hours.', { example: '798.00' })
  hours!: string;
}

@ApiSchema({ name: 'TieOutCause' })
class TieOutCauseDto extends PayAndHoursDto {
  @OpenEnumField('The kind of cause.', TIE_OUT_CAUSES)
  cause!: string;
  @TextField('What was left out, and why.', 'Pay code "MILEAGE": it is not reportable pay')
  text!: string;
}

@ApiSchema({ name: 'NotCounted' })
class NotCountedDto {
  @TextField('The column, sheet or rows.', 'Column "Net Pay"')
  what!: string;
  @TextField('Why it is not pay.', 'it is net pay')
  reason!: string;
  @AmountField('What it adds up to.', { nullable: true })
  total!: string | null;
}

@ApiSchema({ name: 'TieOut', description: "The file's total, less what is left out, equals what will post." })
export class TieOutDto {
  @ObjectField('The pay and hours in the file. For a keyed report, those of its lines.', PayAndHoursDto)
  file!: PayAndHoursDto;
  @ObjectField('What does not post, by cause. A negative amount is an addition.', TieOutCauseDto, { list: true })
  leftOut!: TieOutCauseDto[];
  @ObjectField('What will post, or did.', PayAndHoursDto)
  posts!: PayAndHoursDto;
  @ObjectField('What else the file holds that is no part of its total, such as taxes.', NotCountedDto, { list: true })
  notCounted!: NotCountedDto[];
}

export const presentPayAndHours = ({ compensation, hours }: PayAndHours): PayAndHoursDto => ({
  compensation: formatAmount(compensation),
  hours: formatAmount(hours),
});

export const presentTieOut = (totals: FileTotals): TieOutDto => ({
  file: presentPayAndHours(totals.total),
  leftOut: totals.leftOut.map((part) => ({ cause: part.cause, text: part.text, ...presentPayAndHours(part) })),
  posts: presentPayAndHours(remainderOf(totals)),
  notCounted: totals.notCounted.map(({ what, reason, total }) => ({
    what,
    reason,
    total: mapNullable(total, formatAmount),
  })),
});
