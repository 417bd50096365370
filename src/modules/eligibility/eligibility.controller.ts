import { Body, Controller, Get, Post, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { Employers } from '../employers';
import { OnlyWith } from '../parameters';
import { assessmentPdf } from './assessment-pdf';
import { Assessments } from './assessments.service';
import { AssessmentDto, AssessmentQuery, AssessmentSearchDto } from './dto/assessment.dto';
import { InterviewAnswersDto, InterviewStepDto } from './dto/interview.dto';
import { Interviews } from './interviews.service';

// An interview can look a person up, so it shares the limit on searches.
const INTERVIEWING = {
  limit: 'search',
  problems: { 422: 'An answer is impossible, or contradicts another. The messages name the questions.' },
} as const;
const OPENING = { scope: 'position', beginDate: '2026-11-02', contractor: false };

@ApiTags('Eligibility')
@OnlyWith('eligibility')
@Controller('v1')
export class EligibilityController {
  constructor(
    private readonly interviews: Interviews,
    private readonly assessments: Assessments,
    private readonly employers: Employers,
    private readonly writes: Writes,
  ) {}

  @Post('eligibility-interviews')
  @Operation({
    ...INTERVIEWING,
    id: 'continueInterview',
    summary: 'Get the next questions, or the determination',
    description: 'Send all the answers so far, starting with none. Nothing is stored.',
    allow: 'members.read',
    returns: InterviewStepDto,
    example: { answers: OPENING },
  })
  step(@CurrentCaller() caller: Caller, @Body() request: InterviewAnswersDto): Promise<InterviewStepDto> {
    return this.interviews.step(caller, request);
  }

  @Post('eligibility-assessments')
  @Operation({
    ...INTERVIEWING,
    id: 'saveAssessment',
    summary: 'Save a finished interview',
    description: 'This also makes any referral, and opens a review for each document that the agency must see.',
    allow: 'members.write',
    status: 201,
    returns: AssessmentDto,
    idempotent: true,
    example: {
      answers: {
        ...OPENING,
        jobTitle: 'other',
        otherTitle: 'Lifeguard',
        hoursPerMonth: 120,
        monthsPerYear: 3,
        term: 'seasonal',
      },
    },
  })
  save(@CurrentWrite() write: Write, @Body() request: InterviewAnswersDto): Promise<AssessmentDto> {
    return this.writes.run(write, (tx) => this.assessments.save(tx, write.caller, request));
  }

  @Get('eligibility-assessments')
  @Operation({ id: 'listAssessments', summary: 'List assessments', allow: 'members.read', lists: AssessmentDto })
  list(@CurrentCaller() caller: Caller, @Query() request: AssessmentQuery): Listing<AssessmentDto> {
    return this.assessments.list(caller, request);
  }

  @Post('eligibility-assessments/search')
  @Operation({
    id: 'searchAssessments',
    summary: 'Find assessments, by SSN or name too',
    allow: 'members.read',
    limit: 'search',
    lists: AssessmentDto,
    example: { lastName: 'Alder' },
  })
  search(@CurrentCaller() caller: Caller, @Body() request: AssessmentSearchDto): Listing<AssessmentDto> {
    return this.assessments.list(caller, request);
  }

  @Get('eligibility-assessments/:id')
  @Operation({ id: 'getAssessment', summary: 'Get an assessment', allow: 'members.read', returns: AssessmentDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<AssessmentDto> {
    return this.assessments.get(caller, id);
  }

  @Get('eligibility-assessments/:id/pdf')
  @Operation({
    id: 'getAssessmentPdf',
    summary: 'Print an assessment',
    allow: 'members.read',
    downloads: ['application/pdf'],
  })
  async print(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<StreamableFile> {
    const assessment = await this.assessments.get(caller, id);
    return assessmentPdf(assessment, (await this.employers.get(caller, assessment.employerId)).name);
  }
}
