import { ApiSchema } from '@nestjs/swagger';
import { DateField, EnumField, ObjectField, TextField } from '../../../common/http/fields';
import type { Address } from '../../../rulebooks/model';

const OPTIONAL = { optional: true };

@ApiSchema({ name: 'Address' })
export class AddressDto implements Address {
  @EnumField('Where the person lives, or where they get mail.', 'AddressKind', ['mailing', 'home'])
  kind!: Address['kind'];

  @TextField('The street or box.', '101 Example St')
  line1!: string;

  @TextField('A second line.', 'Apt 2', OPTIONAL)
  line2?: string;

  @TextField('A third line.', 'Building C', OPTIONAL)
  line3?: string;

  @TextField('The city.', 'Olympia', OPTIONAL)
  city?: string;

  @TextField("The state's two letters.", 'WA', OPTIONAL)
  state?: string;

  @TextField('The five-digit ZIP code.', '98501', OPTIONAL)
  zip?: string;

  @TextField("The ZIP code's four further digits.", '1234', OPTIONAL)
  zipExtension?: string;
}

@ApiSchema({ name: 'Profile' })
export class ProfileDto {
  @TextField('The first name. One name is enough.', 'Maya', OPTIONAL)
  firstName?: string;

  @TextField('The middle name.', 'June', OPTIONAL)
  middleName?: string;

  @TextField('The last name.', 'Alder', OPTIONAL)
  lastName?: string;

  @TextField('Junior, Senior, or II to VII.', 'III', OPTIONAL)
  nameExtension?: string;

  @TextField('DR or REV.', 'DR', OPTIONAL)
  nameTitle?: string;

  @TextField('DDS, DO, MD or PHD.', 'PHD', OPTIONAL)
  nameSuffix?: string;

  @TextField('M, F or X.', 'F', OPTIONAL)
  gender?: string;

  @DateField('The date of birth.', { optional: true, example: '1985-03-14' })
  birthDate?: string;

  @ObjectField('At most one of each kind.', AddressDto, { optional: true, list: true })
  addresses?: AddressDto[];
}
