import { ApiSchema } from '@nestjs/swagger';
import { AmountField, DateField, EnumField, IdField, ObjectField, TextField } from '../../../common/http/fields';
import { MessageDto } from '../../../common/http/problem.dto';
import { type Resolution, RESOLUTIONS } from '../../../rulebooks/model';

@ApiSchema({ name: 'LikelyCause' })
class LikelyCauseDto {
  @TextField('What has probably happened.', 'They are on unpaid leave that was not entered.') cause!: string;

  @EnumField('What resolves it.', 'ResolutionAction', RESOLUTIONS) action!: Resolution['action'];
}

@ApiSchema({ name: 'Discrepancy' })
export class DiscrepancyDto extends MessageDto {
  @IdField('Whom it is about. Null for someone whom this report would enroll: change their line instead.', {
    nullable: true,
  })
  memberId!: string | null;

  @ObjectField('The likeliest first.', LikelyCauseDto, { list: true }) causes!: readonly LikelyCauseDto[];
}

@ApiSchema({ name: 'DiscrepancyResolution' })
export class ResolutionDto {
  @IdField('Whom it is about.') memberId!: string;

  @EnumField('What to do.', 'ResolutionAction', RESOLUTIONS) action!: Resolution['action'];

  @DateField('For set-termination-date: the day after the last day worked, or null if they have not left.', {
    optional: true,
    nullable: true,
  })
  terminationDate?: string | null;

  @DateField('For enter-leave: its first day; that of the pay period unless given.', { optional: true })
  leaveBeginDate?: string;

  @DateField('And its last, if it has ended.', { optional: true }) leaveEndDate?: string;

  @AmountField('For add-pay: the pay for the period.', { optional: true }) compensation?: string;
}
