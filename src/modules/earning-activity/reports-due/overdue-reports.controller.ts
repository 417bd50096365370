import { Controller, Get, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { query } from '../../../common/database/sql';
import { BooleanField, DateField, IdField, IntegerField, MonthField, TextField } from '../../../common/http/fields';
import {
  EmployerListQuery,
  filterBy,
  type Listing,
  listRows,
  SortField,
  withinReach,
} from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { required } from '../../../common/values/collections';
import { daysBetween } from '../../../common/values/dates';
import { committedOn, OverdueReportEntity } from './overdue-report.entity';

@ApiSchema({ name: 'OverdueReport' })
class OverdueReportDto {
  @IdField('The employer.')
  employerId!: string;

  @TextField("The employer's name.", 'City of Cedar Falls')
  employerName!: string;

  @TextField("The reporting group's number.", '2210')
  reportingGroup!: string;

  @MonthField('The period it has not reported, or reported late.')
  period!: string;
  @IntegerField("Which of the period's regular reports.", 1)
  version!: number;

  @DateField('When the report was due.', { example: '2026-11-15' })
  dueDate!: string;

  @DateField('When it was at last committed.', { nullable: true, example: '2026-11-19' })
  committedOn!: string | null;

  @IntegerField('Days from the due date until it was committed, or until today.', 4)
  daysLate!: number;
}

const SORTS = { dueDate: 'overdue.dueDate', reportingGroup: 'overdue.reportingGroup' };

class OverdueReportQuery extends EmployerListQuery {
  @SortField('OverdueReportSort', SORTS)
  sort?: string;

  @BooleanField('True lists the reports that came late, instead of those still missing.', { optional: true })
  committed?: boolean;

  @MonthField('Only this period.', { optional: true })
  period?: string;
}

@ApiTags('Reports')
@Controller('v1/overdue-reports')
export class OverdueReportsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
  ) {}

  @Get()
  @Operation({
    id: 'listOverdueReports',
    summary: 'List overdue reports',
    description: 'For staff, the delinquent employers. A report leaves the list as soon as it is committed.',
    allow: 'reports.read',
    lists: OverdueReportDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: OverdueReportQuery): Listing<OverdueReportDto> {
    const rows = filterBy(
      withinReach(this.dataSource.createQueryBuilder(OverdueReportEntity, 'overdue'), caller, request),
      {
        'overdue.period': request.period,
        [`(${committedOn('overdue')} IS NOT NULL)`]: request.committed ?? false,
      },
    );
    rows.andWhere(`EXISTS (SELECT FROM reporting_groups g WHERE g.id = overdue.reporting_group_id
      AND overdue.period BETWEEN g.first_period AND coalesce(g.last_period, overdue.period))`);
    return listRows(rows, request, { sorts: SORTS, present: (page) => this.present(page) });
  }

  private async present(page: OverdueReportEntity[]): Promise<OverdueReportDto[]> {
    const rows = await query<{ id: string; employerName: string; committedOn: string | null }>(
      this.dataSource.manager,
      `SELECT o.id, e.name AS "employerName", ${committedOn('o')} AS "committedOn"
         FROM overdue_reports o JOIN employers e ON e.id = o.employer_id WHERE o.id = ANY($1)`,
      [page.map(({ id }) => id)],
    );
    const byId = new Map(rows.map(({ id, ...now }) => [id, now]));
    return page.map(({ id, employerId, reportingGroup, period, version, dueDate }) => {
      const now = required(byId.get(id), 'An overdue report');
      return {
        employerId,
        ...now,
        reportingGroup,
        period,
        version,
        dueDate,
        daysLate: daysBetween(dueDate, now.committedOn ?? this.clock.today()),
      };
    });
  }
}
