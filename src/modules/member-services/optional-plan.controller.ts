import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ownedBy } from '../../common/access/caller';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { Rulebook } from '../../rulebooks/model';
import { EmploymentEntity } from '../member-accounts';
import { MemberChangeResultDto, MemberChanges, presentChange } from '../member-changes';
import { offered, OnlyWith } from '../parameters';
import { ElectionDto } from './member-services.dto';

@ApiTags('Member services')
@OnlyWith('memberServices')
@Controller('v1')
export class OptionalPlanController {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly changes: MemberChanges,
    private readonly writes: Writes,
  ) {}

  @Post('employments/:id/optional-plan-election')
  @Operation({
    id: 'electOptionalPlan',
    summary: "Record a member's election of the optional plan",
    description: 'What was contributed before it comes back as a credit invoice.',
    allow: 'members.write',
    returns: MemberChangeResultDto,
    dryRun: true,
  })
  elect(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { date }: ElectionDto,
  ): Promise<MemberChangeResultDto> {
    const { caller } = write;
    return this.writes.run(write, async (tx) => {
      const job = ownedBy(caller, await tx.findOneBy(EmploymentEntity, { id }), 'employment');
      const choice = offered(this.rulebook, 'memberServices').optionalPlanChoice;
      return presentChange(
        await this.changes.applyToJob(tx, job, {
          caller,
          instructions: [{ kind: 'plan-choice', system: job.system, date, choice }],
        }),
      );
    });
  }
}
