import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { Listing, listItems, ListQuery } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { CommitApprovalsService } from '../commit-approvals.service';
import { CommitApprovalDto } from '../dto/commit-approval.dto';

@ApiTags('Employers')
@Controller('v1/commit-approvals')
export class CommitApprovalsController {
  constructor(private readonly approvals: CommitApprovalsService) {}

  @Get()
  @Operation({
    id: 'listCommitApprovals',
    summary: 'List the employers that have a report waiting for approval',
    description:
      "The employer is restricted, or the report was read by a new data map. Look at the reports, then approve by lifting the employer's commit restriction. The longest wait comes first.",
    allow: 'operations.read',
    lists: CommitApprovalDto,
  })
  async list(
    @CurrentCaller() { employerId }: Caller,
    @Query() request: ListQuery,
  ): Promise<Listing<CommitApprovalDto>> {
    return listItems(await this.approvals.list(employerId), request);
  }
}
