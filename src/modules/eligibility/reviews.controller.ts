import { Body, Controller, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { OnlyWith } from '../parameters';
import { ReviewDecisionDto, ReviewDocumentDto, ReviewDto, ReviewQuery } from './dto/review.dto';
import { Reviews } from './reviews.service';

const WHILE_OPEN = { returns: ReviewDto, problems: { 409: 'It has already been decided.' } };

@ApiTags('Eligibility')
@OnlyWith('eligibility')
@Controller('v1/eligibility-reviews')
export class ReviewsController {
  constructor(
    private readonly reviews: Reviews,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listEligibilityReviews',
    summary: 'List referrals and document reviews',
    description: 'Oldest first.',
    allow: 'members.read',
    lists: ReviewDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: ReviewQuery): Listing<ReviewDto> {
    return this.reviews.list(caller, request);
  }

  @Put(':id/document')
  @Operation({
    ...WHILE_OPEN,
    id: 'setReviewDocument',
    summary: 'Send a document for review',
    allow: 'documents.write',
  })
  attach(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() { documentId }: ReviewDocumentDto,
  ): Promise<ReviewDto> {
    return this.writes.run(write, (tx) => this.reviews.attach(tx, write.caller, id, documentId));
  }

  @Post(':id/decision')
  @Operation({
    ...WHILE_OPEN,
    id: 'decideReview',
    summary: "Record the agency's decision, or an official's",
    description: 'The employer is told.',
    allow: 'eligibility.decide',
    idempotent: true,
    example: { approved: true, plan: '2' },
  })
  decide(@CurrentWrite() write: Write, @IdParam() id: string, @Body() decision: ReviewDecisionDto): Promise<ReviewDto> {
    return this.writes.run(write, (tx) => this.reviews.decide(tx, write.caller, id, decision));
  }
}
