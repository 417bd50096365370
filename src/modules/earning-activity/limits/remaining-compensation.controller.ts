import { Controller, Get, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { query } from '../../../common/database/sql';
import { AmountField, EnumField, IdField, IntegerField, TextField } from '../../../common/http/fields';
import { EmployerListQuery, Listing, listItems } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { yearOf } from '../../../common/values/dates';
import { formatAmount } from '../../../common/values/decimal';
import { fullName, LIMIT_LEVELS, type LimitStanding, Rulebook } from '../../../rulebooks/model';
import { loadAccounts } from '../../member-accounts';
import { loadParameters } from '../../parameters';

@ApiSchema({ name: 'RemainingCompensation' })
class RemainingCompensationDto {
  @IdField('The member.')
  memberId!: string;
  @TextField('Their name.', 'Maya Alder')
  name!: string;
  @EnumField('From 80% of the limit, from 90%, or over it.', 'LimitLevel', LIMIT_LEVELS, { example: 'warning' })
  level!: LimitStanding['level'];
  @AmountField("The year's limit.", { example: '360000.00' })
  limit!: string;
  @AmountField('What all employers have paid them in the year.', { example: '300000.00' })
  paid!: string;
  @AmountField('The pay from which contributions may still be withheld.', { example: '60000.00' })
  remaining!: string;
}

class RemainingCompensationQuery extends EmployerListQuery {
  @IntegerField('The year in which it was paid; this year unless given.', 2026, {
    optional: true,
    min: 1900,
    max: 2199,
  })
  year?: number;
  @IdField('Only this member.', { optional: true })
  memberId?: string;
}

/** Only those paid this share of the limit are looked at closely. The rulebook's first warning is above it. */
const SHARE_WORTH_A_LOOK = 0.5;

@ApiTags('Members')
@Controller('v1/remaining-compensation')
export class RemainingCompensationController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly clock: Clock,
  ) {}

  @Get()
  @Operation({
    id: 'listRemainingCompensation',
    summary: "List the people who are near the year's compensation limit, with what remains",
    description: 'An employer sees those who worked for it in that year. Members with no limit are left out.',
    allow: 'members.read',
    lists: RemainingCompensationDto,
  })
  async list(
    @CurrentCaller() caller: Caller,
    @Query() request: RemainingCompensationQuery,
  ): Promise<Listing<RemainingCompensationDto>> {
    const db = this.dataSource.manager;
    const { year = yearOf(this.clock.today()) } = request;
    const parameters = await loadParameters(db);
    const floor = Math.floor(
      (parameters.yearlyLimit('compensation-limit', year) ?? Number.MAX_SAFE_INTEGER) * SHARE_WORTH_A_LOOK,
    );
    const people = await query<{ ssnHash: string }>(
      db,
      `SELECT ssn_hash AS "ssnHash" FROM members WHERE id IN (
         SELECT member_id FROM paid_totals WHERE year = $1 AND member_id = coalesce($3, member_id) AND ($4::uuid IS NULL OR member_id IN (
           SELECT member_id FROM employments WHERE employer_id = $4 AND date_part('year', begin_date) <= $1 AND coalesce(date_part('year', end_date) >= $1, true)))
         GROUP BY member_id HAVING sum(compensation_cents) >= $2)
       ORDER BY folded_last_name, folded_first_name, id`,
      [year, floor, request.memberId ?? null, caller.employerId ?? request.employerId ?? null],
    );
    const accounts = await loadAccounts(
      db,
      people.map(({ ssnHash }) => ({ ssnHash, needs: { enrollment: true, history: null, paidSince: year } })),
    );

    const near = accounts.flatMap((account) => {
      const { compensation } = this.rulebook.standingOf(account, {
        today: `${year}-12-31`,
        parameters,
        employerId: caller.employerId,
      });
      if (!account.member || !compensation || compensation.level === 'within') return [];
      const { level, limit, used } = compensation;
      const figures = {
        limit: formatAmount(limit),
        paid: formatAmount(used),
        remaining: formatAmount(Math.max(0, limit - used)),
      };
      return [{ memberId: account.member.id, name: fullName(account.member), level, ...figures }];
    });
    return listItems(near, request);
  }
}
