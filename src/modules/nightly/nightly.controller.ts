import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { DateField, EnumField, IdField, IntegerField, TextField, TimestampField } from '../../common/http/fields';
import { filterBy, type Listing, ListQuery, listRows, SortField } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { recordEvent } from '../audit';
import { NightlyJobs } from './nightly-jobs.service';
import { NightlyRunEntity, RUN_STATUSES } from './nightly-run.entity';

@ApiSchema({ name: 'NightlyRun' })
class NightlyRunDto {
  @IdField("The run's id.")
  id!: string;

  @TextField('The job.', 'report-reminders')
  job!: string;

  @DateField('The day that began on the night it ran for.')
  businessDate!: string;

  @EnumField('A run that failed has changed nothing, and can be run again.', 'NightlyRunStatus', RUN_STATUSES)
  status!: NightlyRunEntity['status'];

  @TextField('What it did, or why it failed.', 'Reminded 12 reporting groups.')
  summary!: string;

  @IntegerField('How many times it has been run.', 1)
  attempts!: number;

  @TimestampField('When the latest attempt began.')
  startedAt!: string;

  @TimestampField('When it ended.')
  finishedAt!: string;
}

const SORTS = { businessDate: 'run.businessDate', job: 'run.job' };

class NightlyRunQuery extends ListQuery {
  @SortField('NightlyRunSort', SORTS)
  sort?: string;

  @TextField('Only this job.', 'report-reminders', { optional: true })
  job?: string;

  @DateField('Only this date.', { optional: true })
  businessDate?: string;

  @EnumField('Only runs that ended this way.', 'NightlyRunStatus', RUN_STATUSES, { optional: true })
  status?: NightlyRunEntity['status'];
}

const present = (run: NightlyRunEntity): NightlyRunDto => ({
  ...run,
  startedAt: run.startedAt.toISOString(),
  finishedAt: run.finishedAt.toISOString(),
});

@ApiTags('Operations')
@Controller('v1/nightly-runs')
export class NightlyController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly nightly: NightlyJobs,
  ) {}

  @Get()
  @Operation({
    id: 'listNightlyRuns',
    summary: 'List nightly runs',
    description: 'Latest first.',
    allow: 'operations.read',
    lists: NightlyRunDto,
  })
  list(@Query() request: NightlyRunQuery): Listing<NightlyRunDto> {
    const rows = filterBy(this.dataSource.createQueryBuilder(NightlyRunEntity, 'run'), {
      'run.job': request.job,
      'run.businessDate': request.businessDate,
      'run.status': request.status,
    });
    return listRows(rows, request, {
      sorts: SORTS,
      defaultSort: '-businessDate',
      present: (page) => page.map(present),
    });
  }

  @Post(':id/rerun')
  @Operation({
    id: 'rerunNightlyRun',
    summary: 'Run a job again for its date',
    description: 'Nothing that it has already done, such as a notice, is done twice.',
    allow: 'operations.manage',
    returns: NightlyRunDto,
  })
  async rerun(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<NightlyRunDto> {
    const run = await this.nightly.rerun(id);
    await recordEvent(this.dataSource.manager, caller, {
      action: 'ran',
      subject: 'nightly-run',
      subjectId: id,
      details: { job: run.job },
    });
    return present(run);
  }
}
