import { Injectable } from '@nestjs/common';
import { fieldInvalid, unlessOneOf } from '../../common/messages/field-messages';
import type { Message } from '../../common/messages/message';
import { amount, formatAmount } from '../../common/values/decimal';
import { codesOf, Rulebook } from '../../rulebooks/model';
import { DatedFigures } from './dated-figures';
import type { LimitDto, NewLimitDto } from './parameter.dto';
import { LimitEntity } from './parameter.entity';

@Injectable()
export class Limits extends DatedFigures<LimitEntity, NewLimitDto, LimitDto> {
  protected readonly entity = LimitEntity;
  protected readonly noun = 'limit';
  protected readonly series = ['code'] as const;

  constructor(private readonly rulebook: Rulebook) {
    super();
  }

  protected faultsIn({ code, value }: NewLimitDto): Message[] {
    return [
      ...unlessOneOf('code', code, codesOf(this.rulebook.limitCodes)),
      ...(amount(value) < 0 ? [fieldInvalid({ field: 'value', label: 'value', expected: 'zero or more' })] : []),
    ];
  }

  protected toEntity(id: string, given: NewLimitDto): LimitEntity {
    return { id, ...given, value: amount(given.value) };
  }

  protected present(figure: LimitEntity): LimitDto {
    return { ...figure, value: formatAmount(figure.value) };
  }
}
