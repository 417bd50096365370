import { ApiSchema } from '@nestjs/swagger';
import { IdField, ObjectField } from '../../common/http/fields';
import { MessageDto } from '../../common/http/problem.dto';
import type { ChangeResult } from './member-changes.service';

@ApiSchema({ name: 'MemberChangeResult' })
export class MemberChangeResultDto {
  @IdField("The member's id. After a dry run for a new person, it names nobody.")
  memberId!: string;

  @ObjectField('What changed, and anything to check. A request that changes nothing has none.', MessageDto, {
    list: true,
  })
  messages!: MessageDto[];
}

export const presentChange = ({ member, messages }: ChangeResult): MemberChangeResultDto => ({
  memberId: member.id,
  messages,
});

/** What every route that changes a member declares. */
export const CHANGING_A_MEMBER = {
  returns: MemberChangeResultDto,
  dryRun: true,
  problems: { 422: 'Something was rejected, and nothing was stored. The messages give every field and rule at fault.' },
} as const;
