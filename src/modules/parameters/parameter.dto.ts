import { ApiSchema } from '@nestjs/swagger';
import { AmountField, DateField, IdField, RateField, TextField } from '../../common/http/fields';
import { ListQuery, SortField } from '../../common/http/listing';

class DatedDto {
  @DateField('The first day it applies to.', { example: '2027-07-01' })
  effectiveFrom!: string;

  @DateField('The last day it is known to apply to. A later date needs a figure of its own.', { example: '2029-06-30' })
  knownThrough!: string;

  @TextField('Where it was published: a notice, a statute or a URL.', 'Invented for this example', { maxLength: 1000 })
  source!: string;
}

const UNKNOWN = { optional: true, nullable: true };

@ApiSchema({ name: 'NewContributionRate' })
export class NewContributionRateDto extends DatedDto {
  @TextField('The retirement system.', 'PERS')
  system!: string;

  @TextField('The plan.', '2')
  plan!: string;

  @TextField('The class of members it is for; `standard` unless given. `GET /v1/rulebook` lists them.', 'standard', {
    optional: true,
  })
  rateClass?: string;

  @RateField("The member's share. Null means not known, or chosen by the member; it never means zero.", UNKNOWN)
  memberRate?: string | null;

  @RateField("The employer's share, with any administrative fee. Null means not known.", UNKNOWN)
  employerRate?: string | null;

  @RateField("The state's share, where it pays one.", UNKNOWN)
  stateRate?: string | null;
}

@ApiSchema({ name: 'ContributionRate' })
export class ContributionRateDto extends NewContributionRateDto {
  @IdField("The rate's id.")
  id!: string;
}

@ApiSchema({ name: 'NewLimit' })
export class NewLimitDto extends DatedDto {
  @TextField('Which limit or threshold this is. `GET /v1/rulebook` lists them, with their units.', 'compensation-limit')
  code!: string;

  @AmountField('The figure.', { example: '360000.00' })
  value!: string;
}

@ApiSchema({ name: 'Limit' })
export class LimitDto extends NewLimitDto {
  @IdField("The limit's id.")
  id!: string;
}

export const FIGURE_SORTS = { effectiveFrom: 'figure.effectiveFrom', knownThrough: 'figure.knownThrough' };

export class FigureQuery extends ListQuery {
  @SortField('FigureSort', FIGURE_SORTS)
  sort?: string;

  @DateField('Only figures in force on this date.', { optional: true })
  on?: string;
}

export class ContributionRateQuery extends FigureQuery {
  @TextField('Only this system.', 'PERS', { optional: true })
  system?: string;

  @TextField('Only this plan.', '2', { optional: true })
  plan?: string;

  @TextField('Only this class.', 'standard', { optional: true })
  rateClass?: string;
}

export class LimitQuery extends FigureQuery {
  @TextField('Only this limit.', 'compensation-limit', { optional: true })
  code?: string;
}
