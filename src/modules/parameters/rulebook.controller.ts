import { Controller, Get } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { Clock } from '../../common/clock';
import { BooleanField, DateField, EnumField, ObjectField, TextField } from '../../common/http/fields';
import { Operation } from '../../common/http/operation';
import { Rulebook } from '../../rulebooks/model';
import { PROCESSES, processesOf } from './offered';

@ApiSchema({ name: 'Code' })
class CodeDto {
  @TextField('The value to send.', 'PERS')
  code!: string;

  @TextField('What it stands for.', "Public Employees' Retirement System")
  meaning!: string;
}

@ApiSchema({ name: 'RetirementSystem' })
class RetirementSystemDto extends CodeDto {
  @TextField('Its plans.', '2', { list: true })
  plans!: readonly string[];
}

@ApiSchema({ name: 'Rulebook', description: 'The law this installation follows, and the codes that come with it.' })
class RulebookDto {
  @TextField('Which rulebook it is.', 'washington')
  id!: string;

  @TextField("The agency's time zone.", 'America/Los_Angeles')
  timeZone!: string;

  @DateField('The date that deadlines are judged by.')
  today!: string;

  @ObjectField('The retirement systems.', RetirementSystemDto, { list: true })
  systems!: readonly RetirementSystemDto[];

  @ObjectField('The kinds of employer.', CodeDto, { list: true })
  employerTypes!: readonly CodeDto[];

  @ObjectField('The classes of members that have contribution rates of their own.', CodeDto, { list: true })
  rateClasses!: readonly CodeDto[];

  @ObjectField('The limits and thresholds that staff maintain.', CodeDto, { list: true })
  limitCodes!: readonly CodeDto[];

  @ObjectField('The tests that a job title can take.', CodeDto, { list: true })
  positionKinds!: readonly CodeDto[];

  @EnumField('The processes that it has. The routes of any other answer `not-in-rulebook`.', 'Process', PROCESSES, {
    list: true,
  })
  processes!: string[];

  @TextField('The status of regular pay.', 'A1') regularStatus!: string;
  @BooleanField('A line of pay carries its person and job, and cannot be saved while it is wrong.')
  linesAreWholeRecords!: boolean;
  @BooleanField('A payment is drafted at once, and cannot be dated ahead.') debitsImmediately!: boolean;
  @BooleanField('Lines of pay give hours.') linesHaveHours!: boolean;
}

@ApiTags('Rates and limits')
@Controller('v1/rulebook')
export class RulebookController {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly clock: Clock,
  ) {}

  @Get()
  @Operation({
    id: 'getRulebook',
    summary: "Get the rulebook's systems and codes",
    allow: 'signed-in',
    returns: RulebookDto,
  })
  get(): RulebookDto {
    const { id, timeZone, employerTypes, rateClasses, limitCodes } = this.rulebook;
    const systems = this.rulebook.systems.map(({ code, meaning, plans }) => ({ code, meaning, plans }));
    return {
      id,
      timeZone,
      today: this.clock.today(),
      systems,
      employerTypes,
      rateClasses,
      limitCodes,
      positionKinds: this.rulebook.eligibility?.positionKinds ?? [],
      regularStatus: this.rulebook.statuses.regular,
      linesAreWholeRecords: this.rulebook.reporting.linesAreWholeRecords,
      linesHaveHours: this.rulebook.reporting.linesHaveHours,
      debitsImmediately: this.rulebook.payments.debitsImmediately,
      processes: processesOf(this.rulebook),
    };
  }
}
