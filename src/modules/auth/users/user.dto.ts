import { ApiSchema } from '@nestjs/swagger';
import { type Role, ROLES } from '../../../common/access/roles';
import { BooleanField, EmailField, EnumField, IdField, ObjectField, TextField } from '../../../common/http/fields';
import { EmployerListQuery, SortField } from '../../../common/http/listing';

const ACCESS_STATUSES = ['active', 'invited', 'deactivated'] as const;

@ApiSchema({ name: 'NewAccess' })
export class NewAccessDto {
  @IdField("The employer. An employer's admin may leave it out; staff leave it out for the agency's own staff.", {
    optional: true,
    nullable: true,
  })
  employerId?: string | null;

  @EnumField('Employer roles with an employer, and staff roles without.', 'Role', ROLES, {
    list: true,
    example: ['reporting'],
  })
  roles!: Role[];
}

@ApiSchema({ name: 'NewUser' })
export class NewUserDto extends NewAccessDto {
  @EmailField('Where the invitation goes, and what they sign in with.')
  email!: string;

  @TextField('Their name.', 'Dana Example', { maxLength: 100 })
  name!: string;
}

@ApiSchema({ name: 'Access' })
export class AccessDto {
  @IdField("The employer, or null on the agency's staff.", { nullable: true })
  employerId!: string | null;

  @TextField("The employer's name.", 'City of Cedar Falls', { nullable: true })
  employerName!: string | null;

  @EnumField('Their roles there.', 'Role', ROLES, { list: true, example: ['reporting'] })
  roles!: Role[];

  @EnumField('Only active access can be used.', 'AccessStatus', ACCESS_STATUSES)
  status!: (typeof ACCESS_STATUSES)[number];
}

@ApiSchema({ name: 'User' })
export class UserDto {
  @IdField("The user's id.")
  id!: string;

  @EmailField('Their email address.')
  email!: string;

  @TextField('Their name.', 'Dana Example')
  name!: string;

  @BooleanField('They have set up a second factor.')
  hasSecondFactor!: boolean;

  @ObjectField('Whom they work for here. An employer sees only its own.', AccessDto, { list: true })
  access!: AccessDto[];
}

export const USER_SORTS = { email: 'person.email' };

export class UserQuery extends EmployerListQuery {
  @SortField('UserSort', USER_SORTS)
  sort?: string;

  @EmailField('Only the user with this address.', { optional: true })
  email?: string;

  @EnumField('Only users with this role.', 'Role', ROLES, { optional: true })
  role?: Role;
}
