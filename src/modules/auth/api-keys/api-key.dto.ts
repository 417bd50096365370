import { ApiSchema } from '@nestjs/swagger';
import { type Role, ROLES } from '../../../common/access/roles';
import { EnumField, IdField, TextField, TimestampField } from '../../../common/http/fields';
import { EmployerListQuery, SortField } from '../../../common/http/listing';

class ApiKeyFields {
  @TextField('What the key is for.', 'Payroll system', { maxLength: 100 })
  name!: string;

  @EnumField("What it may do: employer roles for an employer's key, staff roles for a staff key.", 'Role', ROLES, {
    list: true,
    example: ['reporting'],
  })
  roles!: Role[];
}

@ApiSchema({ name: 'NewApiKey' })
export class NewApiKeyDto extends ApiKeyFields {
  @IdField("The employer it acts for. An employer's admin may leave it out; staff leave it out to make a staff key.", {
    optional: true,
    nullable: true,
  })
  employerId?: string | null;

  @TimestampField('When it stops working. Never, unless given.', {
    optional: true,
    nullable: true,
    example: '2030-01-01T00:00:00Z',
  })
  expiresAt?: string | null;
}

@ApiSchema({ name: 'ApiKey' })
export class ApiKeyDto extends ApiKeyFields {
  @IdField("The key's id, which is not a secret.")
  id!: string;

  @IdField('The employer it acts for, or null for a staff key.', { nullable: true })
  employerId!: string | null;

  @TimestampField('When it was made.')
  createdAt!: string;

  @TimestampField('When it stops working.', { nullable: true })
  expiresAt!: string | null;

  @TimestampField('When it was revoked.', { nullable: true })
  revokedAt!: string | null;
}

@ApiSchema({ name: 'IssuedApiKey' })
export class IssuedApiKeyDto extends ApiKeyDto {
  @TextField('Send this as `Authorization: Bearer`. It is shown only now.', 'era_key_…')
  secret!: string;
}

export const API_KEY_SORTS = { createdAt: 'apikey.createdAt', name: 'lower(apikey.name)' };

export class ApiKeyQuery extends EmployerListQuery {
  @SortField('ApiKeySort', API_KEY_SORTS)
  sort?: string;
}
