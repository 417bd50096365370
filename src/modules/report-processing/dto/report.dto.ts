import { ApiSchema } from '@nestjs/swagger';
import {
  AmountField,
  BooleanField,
  DateField,
  EnumField,
  IdField,
  IntegerField,
  MonthField,
  ObjectField,
  TextField,
  TimestampField,
} from '../../../common/http/fields';
import { EmployerListQuery, SortField } from '../../../common/http/listing';
import { MessageDto } from '../../../common/http/problem.dto';
import type { Message } from '../../../common/messages/message';
import { formatAmount } from '../../../common/values/decimal';
import { REPORT_KINDS, REPORT_TYPES, type ReportType, type Totals } from '../../../rulebooks/model';
import { REPORT_STATUSES, type ReportStatus } from '../report-status';

@ApiSchema({ name: 'Totals' })
export class TotalsDto {
  @IntegerField('How many lines, not counting the summary or comments.', 28)
  lines!: number;

  @AmountField('The pay.', { example: '43898.49' })
  compensation!: string;

  @AmountField("Members' contributions, with their defined contributions and deferrals.", { example: '2377.76' })
  memberContributions!: string;

  @AmountField("The employer's contributions.", { example: '2590.73' })
  employerContributions!: string;

  @AmountField('The hours.', { example: '1498.50' })
  hours!: string;

  @AmountField('The days, for plans that count service in days.', { example: '0.00' })
  days!: string;
}

export const presentTotals = (totals: Totals): TotalsDto => ({
  lines: totals.lines,
  compensation: formatAmount(totals.compensation),
  memberContributions: formatAmount(totals.memberContributions),
  employerContributions: formatAmount(totals.employerContributions),
  hours: formatAmount(totals.hours),
  days: formatAmount(totals.days),
});

@ApiSchema({ name: 'MessageCounts' })
class MessageCountsDto {
  @IntegerField('Changes to accounts, such as an enrollment.', 9)
  confirmation!: number;

  @IntegerField('Things to check, which post as sent.', 1)
  warning!: number;

  @IntegerField('Errors that are corrected, and post.', 2)
  changed!: number;

  @IntegerField('Errors that keep lines from posting.', 1)
  rejection!: number;

  @IntegerField('Conditions that the employer must act on.', 0)
  specialCondition!: number;
}

@ApiSchema({ name: 'Progress' })
class ProgressDto {
  @IntegerField('Lines edited, or posted, so far.', 40_000)
  linesDone!: number;

  @IntegerField('Lines in all.', 100_000)
  lines!: number;
}

const STATUS =
  '`saved`, then `submitted` while it is edited, `editing-complete`, `committed` while it posts, and at last `accepted` or `rejected`. Where the money must come first, `awaiting-payment` precedes `accepted`.';

@ApiSchema({ name: 'Report' })
export class ReportDto {
  @IdField("The report's id.")
  id!: string;

  @EnumField(STATUS, 'ReportStatus', REPORT_STATUSES, { example: 'editing-complete' })
  status!: ReportStatus;
  @TextField(
    'The status in words, and what can be done next.',
    'It has been edited. Commit it, or mend its lines and submit it again.',
  )
  statusText!: string;
  @TextField(
    'Why it cannot be committed yet.',
    'A new employer cannot commit until the agency has approved a test report.',
    { nullable: true },
  )
  commitBlockedBy!: string | null;

  @IdField('The employer.')
  employerId!: string;

  @TextField("The reporting group's number.", '2210')
  reportingGroup!: string;

  @MonthField('The month in which the pay was paid.')
  period!: string;

  @EnumField('A regular payroll, corrections alone, or a feed of changes in employment.', 'ReportType', REPORT_KINDS)
  type!: ReportType;

  @IntegerField("Which of the month's regular reports this is.", 1)
  version!: number;
  @MonthField('For a restatement, the earning period that its lines give afresh.', { nullable: true })
  restates!: string | null;

  @ObjectField('What was sent.', TotalsDto)
  reported!: TotalsDto;

  @ObjectField('What will post, or did. All zero until the report has been edited.', TotalsDto)
  accepted!: TotalsDto;

  @ObjectField('How many messages it has of each severity.', MessageCountsDto)
  messageCounts!: MessageCountsDto;

  @ObjectField('How far editing or posting has got, while either is under way.', ProgressDto, { nullable: true })
  progress!: ProgressDto | null;

  @DateField('When the report and its payment are due.', { example: '2026-11-15' })
  dueDate!: string;

  @IdField('The file it came in.', { nullable: true })
  fileId!: string | null;

  @IdField('Its bill, once it is accepted, if it charged anything.', { nullable: true })
  receivableId!: string | null;

  @IdField('The correction draft that took its held lines when it was accepted.', { nullable: true })
  heldLinesReportId!: string | null;

  @IdField('For such a draft, the report that its lines were held from.', { nullable: true })
  heldFromReportId!: string | null;

  @IntegerField('Rises with every change. The ETag is this number in quotes.', 2)
  revision!: number;

  @TimestampField('When it was received.')
  createdAt!: string;

  @DateField('When the employer committed it.', { nullable: true, example: '2026-11-05' })
  committedOn!: string | null;
}

const FILE_STATUSES = ['saved', 'editing', 'edited'] as const;

@ApiSchema({ name: 'ReportFile' })
export class ReportFileDto {
  @IdField("The file's id.")
  id!: string;

  @EnumField(
    '`editing` while any of its reports is being edited, `saved` while any has yet to be submitted, and otherwise `edited`.',
    'ReportFileStatus',
    FILE_STATUSES,
    { example: 'edited' },
  )
  status!: (typeof FILE_STATUSES)[number];

  @TextField('The name it was uploaded under.', 'payroll-2026-10.tab', { nullable: true })
  name!: string | null;

  @IntegerField('Its size.', 2398)
  bytes!: number;
  @IdField('The data map that read it.', { nullable: true })
  dataMapId!: string | null;
  @IntegerField('And its version.', 1, { nullable: true })
  dataMapVersion!: number | null;

  @ObjectField('The reports in it, in the order they appear.', ReportDto, { list: true })
  reports!: ReportDto[];
}

export class UploadQuery {
  @BooleanField('False only saves the reports, to be submitted later.', { optional: true, example: true })
  submit?: boolean;
  @MonthField(
    'The file says what this earning period should have been. Only the differences post, and anyone left out has their pay taken back.',
    { optional: true },
  )
  restates?: string;
  @IdField('The data map to read it with. Without this, the one that fits is found.', { optional: true })
  dataMapId?: string;
  @TextField('For a mapped file that does not say, and an employer that has several, the reporting group.', '2210', {
    optional: true,
  })
  reportingGroup?: string;
  @MonthField('For a mapped file, the month in which the pay was paid, if not that of its dates.', { optional: true })
  period?: string;
  @EnumField('For a mapped file, the type of report; regular unless given.', 'NewReportType', REPORT_TYPES, {
    optional: true,
  })
  type?: ReportType;
  @IntegerField(
    "For a mapped file, which of the month's payrolls it is. Without this, each new pay date is the next.",
    1,
    { optional: true, min: 1, max: 99 },
  )
  version?: number;
}

export const REPORT_SORTS = {
  createdAt: 'report.createdAt',
  period: 'report.period',
  status: 'report.status',
  reportingGroup: 'report.reportingGroup',
};

export class ReportQuery extends EmployerListQuery {
  @SortField('ReportSort', REPORT_SORTS)
  sort?: string;

  @EnumField('Only reports with this status.', 'ReportStatus', REPORT_STATUSES, { optional: true })
  status?: ReportStatus;

  @EnumField('Only reports of this type.', 'ReportType', REPORT_KINDS, { optional: true })
  type?: ReportType;

  @TextField("Only this reporting group's.", '2210', { optional: true })
  reportingGroup?: string;

  @MonthField('Only this period.', { optional: true })
  period?: string;
}

export const presentMessage = ({ code, severity, line, field, text, remedy }: Message): MessageDto => ({
  code,
  severity,
  line,
  field,
  text,
  remedy,
});
