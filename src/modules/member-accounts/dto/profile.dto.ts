import { ApiSchema } from '@nestjs/swagger';
import { DateField, EnumField, ObjectField, TextField } from '../../../common/http/fields';
import {
  type Address,
  type Email,
  type Name,
  NO_NAME,
  type Phone,
  type ProfileInstruction,
} from '../../../rulebooks/model';

// These check only the shape. What a value may be is the rulebook's to say, for files and API calls alike.

const OPTIONAL = { optional: true };
const CLEARABLE = { optional: true, nullable: true };

@ApiSchema({
  name: 'Address',
  description:
    'A domestic address has a city, state and ZIP code. A foreign one has a country, and a city or province.',
})
export class AddressDto {
  @EnumField('Where the person gets mail, or where they live.', 'AddressKind', ['mailing', 'home'])
  kind!: Address['kind'];

  @TextField('The street or box, in up to 40 characters.', '101 Example St', OPTIONAL)
  line1?: string;

  @TextField('A second line, in up to 35.', 'Apt 2', OPTIONAL)
  line2?: string;

  @TextField('A third line, in up to 35.', 'Building C', OPTIONAL)
  line3?: string;

  @TextField('The city.', 'Olympia', OPTIONAL)
  city?: string;

  @TextField("The state's two letters.", 'WA', OPTIONAL)
  state?: string;

  @TextField('The five-digit ZIP code.', '98501', OPTIONAL)
  zip?: string;

  @TextField("The ZIP code's four further digits.", '1234', OPTIONAL)
  zipExtension?: string;

  @TextField('The province of a foreign address.', 'British Columbia', OPTIONAL)
  province?: string;

  @TextField('The postal code of a foreign address, in up to 9 characters.', 'V8W 1P6', OPTIONAL)
  postalCode?: string;

  @TextField('The country. Giving one makes the address foreign.', 'Canada', OPTIONAL)
  country?: string;
}

@ApiSchema({ name: 'Phone' })
export class PhoneDto implements Phone {
  @EnumField('Which phone it is.', 'PhoneKind', ['cell', 'home', 'work', 'foreign'])
  kind!: Phone['kind'];

  @TextField('Ten digits in any usual form; or, for a foreign phone, up to fifteen.', '360-555-0142')
  number!: string;
}

@ApiSchema({ name: 'Email' })
export class EmailDto implements Email {
  @EnumField('Which address it is. Notices go to the home address if there is one.', 'EmailKind', ['home', 'work'])
  kind!: Email['kind'];

  @TextField('The address.', 'maya@example.com')
  address!: string;
}

export class NameDto {
  @TextField('The first name. One name is enough.', 'Maya', CLEARABLE)
  firstName?: string | null;

  @TextField('The middle name.', 'June', CLEARABLE)
  middleName?: string | null;

  @TextField('The last name.', 'Alder', CLEARABLE)
  lastName?: string | null;

  @TextField('Junior, Senior, or II to VII.', 'III', CLEARABLE)
  nameExtension?: string | null;

  @TextField('DR or REV. Mr, Mrs, Miss and Ms are accepted and not kept.', 'DR', CLEARABLE)
  nameTitle?: string | null;

  @TextField('DDS, DO, MD or PHD.', 'PHD', CLEARABLE)
  nameSuffix?: string | null;
}

@ApiSchema({ name: 'Profile' })
export class ProfileDto extends NameDto {
  @TextField('M, F or X.', 'F', OPTIONAL)
  gender?: string;

  @DateField('The date of birth.', { optional: true, example: '1985-03-14' })
  birthDate?: string;

  @ObjectField('At most one of each kind.', AddressDto, { optional: true, list: true })
  addresses?: AddressDto[];

  @ObjectField('At most one of each kind.', PhoneDto, { optional: true, list: true })
  phones?: PhoneDto[];

  @ObjectField('At most one of each kind.', EmailDto, { optional: true, list: true })
  emails?: EmailDto[];
}

const NAME_PARTS = Object.keys(NO_NAME) as (keyof Name)[];

/** An empty part of a name is null in the API, so that what it shows can be sent back as it is. */
export const presentName = (name: Partial<Name>): NameDto =>
  Object.fromEntries(NAME_PARTS.map((part) => [part, name[part] === '' ? null : name[part]]));

export function profileInstruction(given: ProfileDto): ProfileInstruction {
  const parts = NAME_PARTS.filter((part) => given[part] !== undefined).map((part) => [part, given[part] ?? '']);
  return {
    kind: 'profile',
    name: parts.length > 0 ? (Object.fromEntries(parts) as Partial<Name>) : undefined,
    gender: given.gender?.toUpperCase(),
    birthDate: given.birthDate,
    addresses: given.addresses?.map((address) => ({ ...address, line1: address.line1 ?? '' })),
    phones: given.phones,
    emails: given.emails,
  };
}
