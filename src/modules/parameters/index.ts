import { Module } from '@nestjs/common';
import { ContributionRates } from './contribution-rates.service';
import { Limits } from './limits.service';
import { ContributionRateEntity, LimitEntity, ShippedParameterEntity } from './parameter.entity';
import { ParametersController } from './parameters.controller';
import { RulebookController } from './rulebook.controller';

export { loadParameters } from './load-parameters';
export type { ContributionRateDto } from './parameter.dto';
export { shipParameters } from './ship-parameters';
export const parameterEntities = [ContributionRateEntity, LimitEntity, ShippedParameterEntity];

@Module({ controllers: [ParametersController, RulebookController], providers: [ContributionRates, Limits] })
export class ParametersModule {}
