import { ApiSchema } from '@nestjs/swagger';
import {
  BooleanField,
  EnumField,
  IdField,
  IntegerField,
  ObjectField,
  OpenEnumField,
  TextField,
  TimestampField,
} from '../../../common/http/fields';
import { LINE_KINDS } from '../../../rulebooks/model';
import {
  type CodeTranslation,
  type DataMap,
  DATE_FORMATS,
  DECIMAL_MARKS,
  type FieldMap,
  type HeldPart,
  type LineMap,
  MAP_FORMATS,
  NAME_ORDERS,
  type Omission,
  PERIOD_LENGTHS,
  type Reason,
  REASON_CODES,
  ROWS_WITHOUT_PERSON,
} from '../definition/definition';
import { MAP_FIELDS, type MapField } from '../definition/vocabulary';

const OPTIONAL = { optional: true };
const OPTIONAL_LIST = { optional: true, list: true };

@ApiSchema({ name: 'CodeTranslation' })
class CodeTranslationDto implements CodeTranslation {
  @TextField('The code in the file, in any case.', 'REG', { maxLength: 100 })
  from!: string;
  @TextField('What it stands for. Left out, it stands for a blank.', 'A1', { optional: true, maxLength: 100 })
  to?: string;
  @OpenEnumField('For a status or a plan, why rows with this code are left out.', REASON_CODES, OPTIONAL)
  leftOut?: Reason;
  @BooleanField("The row's hours are also on another row, so only its pay is read.", OPTIONAL)
  withoutHours?: boolean;
  @BooleanField("The row's amount is the member's contribution, and not pay.", OPTIONAL)
  withheld?: boolean;
}

@ApiSchema({ name: 'MapColumn' })
export class SourceDto {
  @TextField('The heading of its column. Case, spaces and punctuation do not matter.', 'Regular Pay', {
    optional: true,
    maxLength: 200,
  })
  heading?: string;
  @IntegerField('Or the number of its column, from 1.', 4, { optional: true, min: 1, max: 1000 })
  column?: number;
  @IntegerField('In fixed width, the position of its first character, from 1.', 10, {
    optional: true,
    min: 1,
    max: 10_000,
  })
  start?: number;
  @IntegerField('And how many characters it has.', 9, { optional: true, min: 1, max: 1000 })
  width?: number;
}

@ApiSchema({ name: 'HeldColumn' })
class HeldPartDto extends SourceDto implements HeldPart {
  @TextField('The status to report it under. Left out, it is not reportable.', 'A2', { optional: true, maxLength: 100 })
  status?: string;
}

@ApiSchema({ name: 'LeftOut', description: 'A column, or a sheet, that the map does not read.' })
class OmissionDto extends SourceDto implements Omission {
  @TextField('Or the name of a sheet.', 'Summary', { optional: true, maxLength: 100 })
  sheet?: string;
  @OpenEnumField('Why it is not read.', REASON_CODES)
  reason!: Reason;
}

@ApiSchema({ name: 'RepeatedColumn' })
class RepeatDto extends SourceDto {
  @BooleanField('True counts the amount once for the check, and false on each row.')
  once!: boolean;
}

@ApiSchema({ name: 'FieldMap' })
class FieldMapDto extends SourceDto implements FieldMap {
  @EnumField('What the value is.', 'MapField', MAP_FIELDS)
  field!: MapField;
  @TextField('Or the value that every row has.', 'A1', { optional: true, maxLength: 100 })
  constant?: string;
  @ObjectField('More columns: amounts are added, and text is joined.', SourceDto, OPTIONAL_LIST)
  plus?: SourceDto[];
  @ObjectField(
    'For pay or hours, the columns that this one already holds. Each is taken out of it.',
    HeldPartDto,
    OPTIONAL_LIST,
  )
  holds?: HeldPartDto[];
  @BooleanField(
    'It is read from the nearest row above that has no amounts: from its column, or else from any. A status with no column is the whole of that row, or the sheet’s name until there is such a row.',
    OPTIONAL,
  )
  above?: boolean;
  @TextField('Or, for a date, the words that it follows in a title.', 'Pay day', { optional: true, maxLength: 100 })
  caption?: string;
  @ObjectField("The file's own codes. With any given, another code is a question.", CodeTranslationDto, {
    optional: true,
    list: true,
  })
  codes?: CodeTranslationDto[];
  @IntegerField('The decimals of a number that has no decimal point: with 2, 520000 is 5,200.00.', 2, {
    optional: true,
    max: 4,
  })
  impliedDecimals?: number;
  @EnumField('For dates that could be read in more than one way.', 'DateFormat', DATE_FORMATS, OPTIONAL)
  dateFormat?: FieldMap['dateFormat'];
  @EnumField('What comes before the cents; a point unless given.', 'DecimalMark', DECIMAL_MARKS, OPTIONAL)
  decimalMark?: FieldMap['decimalMark'];
  @EnumField('For a full name that has no comma.', 'NameOrder', NAME_ORDERS, OPTIONAL)
  nameOrder?: FieldMap['nameOrder'];
}

@ApiSchema({ name: 'LineMap' })
class LineMapDto implements LineMap {
  @EnumField('The kind of line. A row gives it only if it has something to say of that kind.', 'LineKind', LINE_KINDS, {
    example: 'earnings',
  })
  kind!: LineMap['kind'];
  @ObjectField("The fields that are this line's alone.", FieldMapDto, { optional: true, list: true })
  fields?: FieldMapDto[];
}

@ApiSchema({ name: 'DataMapDefinition' })
export class DefinitionDto implements DataMap {
  @EnumField('A table is delimited text or a workbook, whichever is sent.', 'MapFormat', MAP_FORMATS)
  format!: DataMap['format'];
  @TextField('In a workbook, the only sheet to read. Without it, every sheet that fits the map is read.', 'Payroll', {
    optional: true,
    maxLength: 31,
  })
  sheet?: string;
  @TextField('Sheets to read even though they are hidden, or have the same people as another.', 'Bonuses', {
    ...OPTIONAL_LIST,
    maxLength: 100,
  })
  sheets?: string[];
  @IntegerField('How many rows the headings take. Each is then its rows read downward, as in "YTD Gross".', 2, {
    optional: true,
    min: 1,
    max: 3,
  })
  headingRows?: number;
  @ObjectField(
    'The column of employee numbers, by which a row with no whole SSN is linked to one.',
    SourceDto,
    OPTIONAL,
  )
  employeeNumber?: SourceDto;
  @ObjectField(
    "The fields that all of a row's lines share. A contribution here is divided among the lines of pay.",
    FieldMapDto,
    { list: true },
  )
  fields!: FieldMapDto[];
  @ObjectField('The lines that a row can give.', LineMapDto, { list: true })
  lines!: LineMapDto[];
  @ObjectField(
    'The columns of amounts and the sheets that are not read. With this list, even empty, any other refuses the file until it is decided. Without it, one draws a warning.',
    OmissionDto,
    OPTIONAL_LIST,
  )
  leftOut?: OmissionDto[];
  @ObjectField("Columns whose amount is the same on each row of one person's check.", RepeatDto, OPTIONAL_LIST)
  repeats?: RepeatDto[];
  @BooleanField('Titles and sheet names say nothing of the kind of pay, even if one reads like "Overtime".', OPTIONAL)
  titlesAreLabels?: boolean;
  @BooleanField('What is withheld from a member has a minus sign, and what is given back has none.', OPTIONAL)
  deductionsAreNegative?: boolean;
  @OpenEnumField('What a row is that has amounts and no SSN or name.', ROWS_WITHOUT_PERSON, OPTIONAL)
  rowsWithoutPerson?: DataMap['rowsWithoutPerson'];
  @OpenEnumField(
    'For a file that gives only the last day of each pay period, how long one is.',
    PERIOD_LENGTHS,
    OPTIONAL,
  )
  periodLength?: DataMap['periodLength'];
  @BooleanField('A pay period that spans two months is divided between them by its weekdays.', OPTIONAL)
  splitPeriods?: boolean;
}

@ApiSchema({ name: 'NewDataMap' })
export class NewDataMapDto {
  @TextField('What to call it.', 'Monthly payroll export', { maxLength: 100 })
  name!: string;
  @ObjectField('How to read the file.', DefinitionDto)
  definition!: DefinitionDto;
}

export const EXAMPLE_MAP: NewDataMapDto = {
  name: 'Monthly payroll export',
  definition: {
    format: 'table',
    fields: [
      { field: 'ssn', heading: 'SSN' },
      { field: 'paidDate', heading: 'Pay Date' },
    ],
    lines: [
      {
        kind: 'earnings',
        fields: [
          { field: 'hours', heading: 'Hours' },
          { field: 'compensation', heading: 'Regular Pay' },
          { field: 'status', constant: 'A1' },
        ],
      },
    ],
  },
};

@ApiSchema({ name: 'DataMap' })
export class DataMapDto extends NewDataMapDto {
  @IdField("The map's id, which is the same in every version.")
  id!: string;
  @IntegerField('Rises with every change. The ETag is this number in quotes.', 1)
  version!: number;
  @IdField('The employer whose files it reads.')
  employerId!: string;
  @BooleanField('The agency has approved this version. Until it has, a report that it reads cannot be committed.')
  approved!: boolean;
  @TimestampField('When this version was saved.')
  createdAt!: string;
}
