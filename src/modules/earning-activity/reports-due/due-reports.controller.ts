import { Controller, Get, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller, employerOf } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { query } from '../../../common/database/sql';
import { DateField, IdField, IntegerField, MonthField, TextField } from '../../../common/http/fields';
import { Listing, listItems, ListQuery } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { compareText } from '../../../common/values/collections';
import { addMonths, type Month, monthOf } from '../../../common/values/dates';
import { Rulebook } from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { EmploymentEntity } from '../../member-accounts';

@ApiSchema({ name: 'DueReport' })
class DueReportDto {
  @TextField("The reporting group's number.", '2210') reportingGroup!: string;
  @MonthField('The period to report.') period!: string;
  @IntegerField("Which of the period's regular reports.", 1) version!: number;
  @DateField('When it is due.', { example: '2026-11-15' }) dueDate!: string;
  @IdField('The report, if one has been started.', { nullable: true }) reportId!: string | null;
}

interface Started {
  id: string;
  reportingGroupId: string;
  period: Month;
  version: number;
  committed: boolean;
  expected: number | null;
}

@ApiTags('Reports')
@Controller('v1/due-reports')
export class DueReportsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly groups: ReportingGroups,
    private readonly rulebook: Rulebook,
    private readonly clock: Clock,
  ) {}

  @Get()
  @Operation({
    id: 'listDueReports',
    summary: 'List the regular reports that an employer has yet to commit',
    description: 'For this month and the two before it, the earliest first.',
    allow: 'reports.read',
    lists: DueReportDto,
  })
  async list(@CurrentCaller() caller: Caller, @Query() request: ListQuery): Promise<Listing<DueReportDto>> {
    const [db, employerId] = [this.dataSource.manager, employerOf(caller)];
    const periods = [-2, -1, 0].map((months) => addMonths(monthOf(this.clock.today()), months));
    const started = await query<Started>(
      db,
      `SELECT id, reporting_group_id AS "reportingGroupId", period, version, committed_on IS NOT NULL AS committed,
              expected_reports AS expected
         FROM reports WHERE employer_id = $1 AND period = ANY($2) AND type = 'regular' AND status <> 'rejected' ORDER BY version`,
      [employerId, periods],
    );
    const due: DueReportDto[] = [];
    for (const period of periods) {
      for (const group of await this.groups.openIn(db, period, employerId)) {
        const hasEmployees = await db.existsBy(EmploymentEntity, { employerId, reportingGroupId: group.id });
        if (!this.rulebook.reportsMonthly({ system: group.system, hasEmployees })) continue;
        const own = started.filter((report) => report.reportingGroupId === group.id && report.period === period);
        const drafts = own.filter(({ committed }) => !committed);
        const owed = this.rulebook
          .reportsDue(group, period, own.find(({ expected }) => expected)?.expected ?? 1)
          .slice(own.length - drafts.length);
        due.push(
          ...owed.map(({ version, dueDate }, index) => ({
            reportingGroup: group.number,
            period,
            version,
            dueDate,
            reportId: drafts[index]?.id ?? null,
          })),
        );
      }
    }
    return listItems(
      due.sort((a, b) => compareText(a.dueDate, b.dueDate)),
      request,
    );
  }
}
