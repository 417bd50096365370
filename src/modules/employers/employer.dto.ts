import { ApiSchema } from '@nestjs/swagger';
import {
  BooleanField,
  DateField,
  EnumField,
  IdField,
  IntegerField,
  MonthField,
  ObjectField,
  TextField,
} from '../../common/http/fields';
import { ListQuery, SortField } from '../../common/http/listing';
import { GROUP_NUMBER, type PayrollCalendar, type ReportingSettings, STATUS_VOCABULARIES } from '../../rulebooks/model';
import { AUTO_COMMITS, type AutoCommit } from './employer.entity';

@ApiSchema({ name: 'PayrollCalendar', description: 'Give `everyWeeks` with `knownPayday`, or `daysOfMonth` alone.' })
class PayrollCalendarDto implements PayrollCalendar {
  @IntegerField('The weeks from one payday to the next.', 2, { optional: true, min: 1, max: 4 })
  everyWeeks?: number;
  @DateField('Any one payday, past or future.', { optional: true, example: '2026-10-09' })
  knownPayday?: string;
  @IntegerField('The days of the month that are paydays. 31 stands for the last.', 25, {
    optional: true,
    list: true,
    min: 1,
    max: 31,
  })
  daysOfMonth?: number[];
}

@ApiSchema({ name: 'ReportingSettings' })
export class ReportingSettingsDto implements Partial<ReportingSettings> {
  @EnumField(
    'How status codes are read. With `standard`, A1 is regular pay. With `payroll`, A is regular pay and A1 is overtime above double time.',
    'StatusVocabulary',
    STATUS_VOCABULARIES,
    { optional: true },
  )
  statusVocabulary?: ReportingSettings['statusVocabulary'];

  @BooleanField(
    'Members pay income tax on their contributions, so a wrong amount posts as sent, marked as a discrepancy. Only staff set this.',
    { optional: true },
  )
  contributionsTaxed?: boolean;

  @BooleanField('Reject a wrong contribution instead of correcting it.', { optional: true })
  rejectWrongContributions?: boolean;
  @TextField(
    'The class of rates that applies to this employer, if not the standard one. Only staff set this.',
    'standard',
    { optional: true, nullable: true },
  )
  rateClass?: string | null;
  @ObjectField('When the employer pays. Reports that follow each payday are due by it.', PayrollCalendarDto, {
    optional: true,
    nullable: true,
    example: { daysOfMonth: [10, 25] },
  })
  payrollCalendar?: PayrollCalendarDto | null;

  @MonthField(
    'The first period that the group owes a report for; the month it was created, unless staff set another.',
    { optional: true },
  )
  firstPeriod?: string;

  @MonthField('The last, once staff have closed the group.', { optional: true, nullable: true, example: '2030-06' })
  lastPeriod?: string | null;
}

@ApiSchema({ name: 'NewReportingGroup' })
export class NewReportingGroupDto extends ReportingSettingsDto {
  @TextField('The number that identifies the group in report files.', '2210', {
    format: GROUP_NUMBER,
  })
  number!: string;

  @TextField('The retirement system the group reports to. `GET /v1/rulebook` lists them.', 'PERS')
  system!: string;
}

@ApiSchema({ name: 'ReportingGroup', description: "An employer's account for reporting to one retirement system." })
export class ReportingGroupDto extends NewReportingGroupDto {
  @IdField("The group's id.")
  id!: string;

  @IdField('The employer it belongs to.')
  employerId!: string;
}

@ApiSchema({ name: 'NewCommitRestriction' })
export class NewCommitRestrictionDto {
  @BooleanField('A restricted employer can send and check reports, but not commit them.')
  restricted!: boolean;

  @TextField('Why, in words that the employer will see.', 'Please send a test report from your new payroll system.', {
    optional: true,
    nullable: true,
    maxLength: 500,
  })
  reason?: string | null;
}

@ApiSchema({ name: 'CommitRestriction' })
export class CommitRestrictionDto {
  @BooleanField('A restricted employer can send and check reports, but not commit them.')
  restricted!: boolean;

  @TextField('Why it is restricted.', 'A new employer cannot commit until the agency has approved a test report.', {
    nullable: true,
  })
  reason!: string | null;
}

@ApiSchema({ name: 'ReportingProfile' })
export class ReportingProfileDto {
  @TextField('Who makes the payroll system.', 'Example Payroll Systems', {
    optional: true,
    nullable: true,
    maxLength: 200,
  })
  vendor?: string | null;
  @TextField('Who runs payroll for the employer, if it does not.', 'Example Data Cooperative', {
    optional: true,
    nullable: true,
    maxLength: 200,
  })
  serviceOrganization?: string | null;
  @EnumField(
    'When a report is committed as soon as it has been edited. `no-messages` allows only confirmations.',
    'AutoCommit',
    AUTO_COMMITS,
    { optional: true },
  )
  autoCommit?: AutoCommit;
}

class EmployerFields {
  @TextField("The employer's name.", 'City of Cedar Falls', { maxLength: 200 })
  name!: string;

  @TextField('The kind of employer. `GET /v1/rulebook` lists them.', 'city')
  type!: string;
}

@ApiSchema({ name: 'NewEmployer' })
export class NewEmployerDto extends EmployerFields {
  @ObjectField('One for each system that the employer reports to.', NewReportingGroupDto, {
    list: true,
    optional: true,
  })
  reportingGroups?: NewReportingGroupDto[];
}

@ApiSchema({ name: 'Employer' })
export class EmployerDto extends EmployerFields {
  @IdField("The employer's id.")
  id!: string;

  @ObjectField('Its reporting groups.', ReportingGroupDto, { list: true })
  reportingGroups!: ReportingGroupDto[];

  @ObjectField('Whether it may commit reports.', CommitRestrictionDto)
  commitRestriction!: CommitRestrictionDto;
  @ObjectField('Who produces its reports, and when they are committed for it.', ReportingProfileDto)
  reportingProfile!: ReportingProfileDto;
}

export const EMPLOYER_SORTS = { name: 'lower(employer.name)', type: 'employer.type', createdAt: 'employer.createdAt' };

export class EmployerQuery extends ListQuery {
  @SortField('EmployerSort', EMPLOYER_SORTS)
  sort?: string;

  @TextField('Only employers of this kind.', 'city', { optional: true })
  type?: string;

  @BooleanField('Only employers that are, or are not, restricted from committing.', { optional: true })
  restricted?: boolean;

  @TextField('Only employers whose name holds this, or that have a group of this number.', 'Cedar', { optional: true })
  search?: string;
}
