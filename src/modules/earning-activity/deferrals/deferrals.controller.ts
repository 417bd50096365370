import { Controller, Get, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import {
  AmountField,
  BooleanField,
  DateField,
  EnumField,
  IdField,
  RateField,
  TextField,
} from '../../../common/http/fields';
import { Listing, listItems, ListQuery } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { mapNullable } from '../../../common/values/collections';
import { formatAmount, formatRate } from '../../../common/values/decimal';
import { DEFERRAL_KINDS, type DeferralElection, electionsInForce, fullName, NO_NAME } from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { OnlyWith } from '../../parameters';
import { participantsOn, paydayBefore } from './deferrals';

@ApiSchema({ name: 'DeferralDeduction' })
class DeferralDto {
  @IdField('The participant.')
  memberId!: string;
  @TextField('Their name.', 'Maya Alder')
  name!: string;
  @EnumField(
    'Whether it is deferred before or after tax. A change to one kind leaves the other as it was.',
    'DeferralKind',
    DEFERRAL_KINDS,
  )
  kind!: DeferralElection['kind'];
  @AmountField('Dollars a month.', { nullable: true, example: '200.00' })
  amount!: string | null;
  @RateField('Or a share of pay.', { nullable: true, example: '0.03' })
  rate!: string | null;
  @DateField('When the election took effect.')
  effectiveDate!: string;
  @BooleanField('It has taken effect since the payday before.')
  changed!: boolean;
  @BooleanField('You have suspended their deferrals.')
  suspended!: boolean;
}

class DeferralQuery extends ListQuery {
  @TextField("The reporting group's number.", '2211')
  reportingGroup!: string;
  @DateField('The payday.', { example: '2026-11-25' })
  payday!: string;
  @BooleanField('True gives the deferral-change report: only what is new since the payday before.', { optional: true })
  changed?: boolean;
}

@ApiTags('Reports')
@OnlyWith('deferralSystem')
@Controller('v1/deferrals')
export class DeferralsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly groups: ReportingGroups,
  ) {}

  @Get()
  @Operation({
    id: 'listDeferrals',
    summary: 'List what to deduct for deferred compensation on a payday',
    allow: 'members.read',
    lists: DeferralDto,
  })
  async list(@CurrentCaller() caller: Caller, @Query() request: DeferralQuery): Promise<Listing<DeferralDto>> {
    const db = this.dataSource.manager;
    const group = await this.groups.named(db, caller, request.reportingGroup);
    const since = paydayBefore(group, request.payday);
    const deferrals = (await participantsOn(db, group, request.payday)).flatMap(({ id, facts, suspended, ...name }) =>
      electionsInForce(facts, request.payday).map(({ kind, effectiveDate, ...election }) => ({
        memberId: id,
        name: fullName({ ...NO_NAME, ...name }),
        kind,
        amount: mapNullable(election.amount, formatAmount),
        rate: mapNullable(election.rate, formatRate),
        effectiveDate,
        changed: effectiveDate > since,
        suspended,
      })),
    );
    return listItems(
      deferrals.filter(({ changed }) => changed === (request.changed ?? changed)),
      request,
    );
  }
}
