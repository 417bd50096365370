import { Controller, Get, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { Between, DataSource } from 'typeorm';
import { type Caller, CurrentCaller, employerOf } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { MonthField, ObjectField } from '../../common/http/fields';
import { Listing, listItems, ListQuery } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { addMonths, type Month, monthOf, monthsThrough } from '../../common/values/dates';
import { noTotals, type Totals } from '../../rulebooks/model';
import { presentTotals, TotalsDto } from './dto/report.dto';
import { ReportEntity } from './entities/report.entity';

const MONTHS = 12;

@ApiSchema({ name: 'MonthlyTotals' })
class MonthlyTotalsDto {
  @MonthField('The report month.') period!: string;
  @ObjectField('What its reports posted, corrections included.', TotalsDto) accepted!: TotalsDto;
}

@ApiTags('Reports')
@Controller('v1/monthly-totals')
export class MonthlyTotalsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
  ) {}

  @Get()
  @Operation({
    id: 'listMonthlyTotals',
    summary: 'List what an employer posted in each of the last twelve months',
    description: 'They end with this month once it has a report, and until then with the last.',
    allow: 'reports.read',
    lists: MonthlyTotalsDto,
  })
  async list(@CurrentCaller() caller: Caller, @Query() request: ListQuery): Promise<Listing<MonthlyTotalsDto>> {
    const now = monthOf(this.clock.today());
    const reports = await this.dataSource.manager.find(ReportEntity, {
      select: { period: true, accepted: true },
      where: { employerId: employerOf(caller), status: 'accepted', period: Between(addMonths(now, -MONTHS), now) },
    });
    const last = reports.some(({ period }) => period === now) ? now : addMonths(now, -1);
    const totalsIn = (month: Month): Totals => {
      const own = reports.flatMap(({ period, accepted }) => (period === month && accepted ? accepted : []));
      const sum = noTotals();
      for (const totals of own) for (const key of Object.keys(sum) as (keyof Totals)[]) sum[key] += totals[key];
      return sum;
    };
    return listItems(
      monthsThrough(addMonths(last, 1 - MONTHS), last).map((period) => ({
        period,
        accepted: presentTotals(totalsIn(period)),
      })),
      request,
    );
  }
}
