import { Controller, Get, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { query } from '../../../common/database/sql';
import { DateField, IdField, TextField } from '../../../common/http/fields';
import { Listing, listItems, ListQuery } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';

@ApiSchema({ name: 'CommitApproval' })
class CommitApprovalDto {
  @IdField('The employer.')
  employerId!: string;
  @TextField("The employer's name.", 'City of Cedar Falls')
  employerName!: string;
  @TextField('Why it is restricted.', 'A new employer cannot commit until the agency has approved a test report.')
  reason!: string;
  @DateField('Since when.')
  restrictedOn!: string;
  @IdField('Its reports that have been edited and are waiting, oldest first.', { list: true })
  reportIds!: string[];
}

@ApiTags('Employers')
@Controller('v1/commit-approvals')
export class CommitApprovalsController {
  constructor(private readonly dataSource: DataSource) {}

  @Get()
  @Operation({
    id: 'listCommitApprovals',
    summary: 'List the restricted employers that have a report waiting',
    description:
      "Look at the reports, then approve by lifting the employer's commit restriction. The longest wait comes first.",
    allow: 'operations.read',
    lists: CommitApprovalDto,
  })
  async list(
    @CurrentCaller() { employerId }: Caller,
    @Query() request: ListQuery,
  ): Promise<Listing<CommitApprovalDto>> {
    const waiting = await query<CommitApprovalDto>(
      this.dataSource.manager,
      `SELECT e.id AS "employerId", e.name AS "employerName", e.commit_restriction AS reason, e.restricted_on AS "restrictedOn",
         array_agg(r.id ORDER BY r.created_at) AS "reportIds"
       FROM employers e JOIN reports r ON r.employer_id = e.id AND r.status = 'editing-complete'
       WHERE e.commit_restriction IS NOT NULL AND e.id = coalesce($1, e.id) GROUP BY e.id ORDER BY min(r.created_at), e.id`,
      [employerId],
    );
    return listItems(waiting, request);
  }
}
