import { Controller, Get, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller, reaches } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { AmountField, MonthField, TextField } from '../../common/http/fields';
import { Listing, listItems, ListQuery } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { compareText } from '../../common/values/collections';
import { monthOf } from '../../common/values/dates';
import { formatFraction, fraction } from '../../common/values/fraction';
import { emptyAccount, Rulebook, WHOLE_ACCOUNT } from '../../rulebooks/model';
import { loadAccounts } from '../member-accounts';
import { loadParameters } from '../parameters';
import { Sights } from './sights.service';

@ApiSchema({ name: 'ServiceCredit' })
class ServiceCreditDto {
  @TextField('The retirement system.', 'PERS')
  system!: string;
  @MonthField('The month in which it was earned.')
  month!: string;
  @AmountField('The months of credit on the account, from all employers.', { example: '1.00' })
  months!: string;
  @AmountField(
    'The months that the explanation accounts for. For an employer, those that its own reports would earn.',
    { example: '0.50' },
  )
  explainedMonths!: string;
  @TextField('The rule that gave them.', 'monthly-hours')
  rule!: string;
  @TextField('The working.', '80.00 hours is from 70 to under 90, which earns 0.50 of a month in PERS plan 2.')
  explanation!: string;
}

class ServiceCreditQuery extends ListQuery {
  @MonthField('Only this month.', { optional: true })
  month?: string;
}

@ApiTags('Members')
@Controller('v1/members/:id/service-credit')
export class ServiceCreditController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly sights: Sights,
    private readonly rulebook: Rulebook,
    private readonly clock: Clock,
  ) {}

  @Get()
  @Operation({
    id: 'listServiceCredit',
    summary: "Explain a member's service credit, month by month",
    description:
      'An employer sees the months that its own reports bear on, worked out from those alone. A month that is not listed has no earnings and no credit.',
    allow: 'members.read',
    lists: ServiceCreditDto,
  })
  async list(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Query() request: ServiceCreditQuery,
  ): Promise<Listing<ServiceCreditDto>> {
    const db = this.dataSource.manager;
    const { member } = await this.sights.lookAt(caller, id, 'service-credit');
    const [account = emptyAccount()] = await loadAccounts(db, [{ ssnHash: member.ssnHash, needs: WHOLE_ACCOUNT }]);
    const seen = { ...account, entries: account.entries.filter(({ employerId }) => reaches(caller, employerId)) };
    const parameters = await loadParameters(db);

    const months = account.memberships.flatMap((membership) =>
      this.rulebook
        .explainCredit(seen, membership, parameters)
        .filter(({ month }) => (request.month ? month === request.month : month <= monthOf(this.clock.today())))
        .map((credited) => ({
          system: membership.system,
          month: credited.month,
          months: formatFraction(
            account.credits.find(
              ({ membershipId, month }) => membershipId === membership.id && month === credited.month,
            ) ?? fraction(0),
          ),
          explainedMonths: formatFraction(credited),
          rule: credited.rule,
          explanation: credited.explain(),
        })),
    );
    return listItems(
      months.sort((a, b) => compareText(a.month + a.system, b.month + b.system)),
      request,
    );
  }
}
