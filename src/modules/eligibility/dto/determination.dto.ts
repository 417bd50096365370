import { ApiSchema } from '@nestjs/swagger';
import { BooleanField, DateField, EnumField, ObjectField, TextField } from '../../../common/http/fields';
import {
  CHOICE_RIGHTS,
  type ChoiceRight,
  type Determination,
  DETERMINATION_STATUSES,
  type PositionFinding,
  type Reason,
  type RequiredDocument,
} from '../../../rulebooks/model';
import { PublicationDto } from '../../parameters';

const MAYBE = { nullable: true };
const LIST = { list: true };

@ApiSchema({ name: 'PositionFinding' })
export class PositionFindingDto implements PositionFinding {
  @TextField("The job title's code, if one was chosen.", 'firefighter', MAYBE)
  jobTitle!: string | null;

  @TextField('What the position is called.', 'Firefighter')
  name!: string;

  @TextField("The employer's own number for it.", 'FD-12', MAYBE)
  positionId!: string | null;

  @DateField('When the work begins.', { example: '2026-11-02' })
  beginDate!: string;

  @TextField('The system that it falls under.', 'LEOFF')
  system!: string;

  @BooleanField('Whether it is eligible. Null when that is for the agency, or an official, to say.', {
    ...MAYBE,
    example: true,
  })
  eligible!: boolean | null;
}

@ApiSchema({ name: 'EligibilityReason' })
class ReasonDto implements Reason {
  @TextField('The rule.', 'new-member')
  rule!: string;

  @TextField('What it found.', 'Someone new to LEOFF starts in plan 2.')
  text!: string;

  @TextField('Its statute or regulation.', 'RCW 41.26.030')
  citation!: string;
}

@ApiSchema({ name: 'ChoiceRight' })
class ChoiceRightDto implements ChoiceRight {
  @EnumField('What the member may choose.', 'ChoiceRightKind', CHOICE_RIGHTS)
  kind!: ChoiceRight['kind'];

  @DateField('By when.', MAYBE)
  deadline!: string | null;
}

@ApiSchema({ name: 'RequiredDocument' })
class RequiredDocumentDto implements RequiredDocument {
  @TextField('The kind of document.', 'enrollment-form')
  code!: string;

  @TextField('What it is.', 'The LEOFF enrollment form')
  meaning!: string;

  @BooleanField('The agency must see it, so saving the assessment opens a review for it.', { example: true })
  reviewed!: boolean;

  @BooleanField('If the agency declines it, the determination no longer holds.', { optional: true })
  decisive?: boolean;
}

@ApiSchema({ name: 'Determination' })
export class DeterminationDto {
  @EnumField(
    'Whether to report the person. `referred` means that the agency must decide.',
    'DeterminationStatus',
    DETERMINATION_STATUSES,
  )
  status!: Determination['status'];

  @ObjectField("What the position's own test found.", PositionFindingDto)
  position!: PositionFindingDto;

  @TextField("The system to report them in, which is not always the position's.", 'LEOFF', MAYBE)
  system!: string | null;

  @TextField('The plan.', '2', MAYBE)
  plan!: string | null;

  @TextField(
    'The type code. Null where none is published and staff have set none: use the one the agency gave you.',
    '05',
    MAYBE,
  )
  typeCode!: string | null;

  @ObjectField('A choice that the member has.', ChoiceRightDto, MAYBE)
  choiceRight!: ChoiceRightDto | null;

  @ObjectField('The rules that decided it, in order.', ReasonDto, LIST)
  reasons!: ReasonDto[];

  @TextField('What to do.', 'Report them in LEOFF plan 2.', LIST)
  nextSteps!: string[];

  @ObjectField('The papers that are needed.', RequiredDocumentDto, LIST)
  documents!: RequiredDocumentDto[];

  @ObjectField('Forms and guides that bear on it.', PublicationDto, LIST)
  publications!: PublicationDto[];
}

export const presentDetermination = (
  { person, referral, memberPublications, ...determination }: Determination,
  all: PublicationDto[],
): DeterminationDto => ({
  ...determination,
  publications: all.filter(({ code }) => determination.publications.includes(code)),
});
