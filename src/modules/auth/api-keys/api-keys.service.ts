import { Injectable } from '@nestjs/common';
import { DataSource, IsNull } from 'typeorm';
import { type Caller, ownedBy } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { query, type Transaction } from '../../../common/database/sql';
import { type Listing, listRows, withinReach } from '../../../common/http/listing';
import { newId } from '../../../common/ids';
import { fieldInvalid } from '../../../common/messages/field-messages';
import { invalidRequest } from '../../../common/messages/problem';
import { Employers } from '../../employers';
import { grantable } from '../grantable-roles';
import { hashSecret, newSecret } from '../secrets';
import {
  API_KEY_SORTS,
  type ApiKeyDto,
  type ApiKeyQuery,
  type IssuedApiKeyDto,
  type NewApiKeyDto,
} from './api-key.dto';
import { ApiKeyEntity } from './api-key.entity';

const API_KEY_PREFIX = 'era_key_';

const present = ({ id, name, employerId, roles, createdAt, expiresAt, revokedAt }: ApiKeyEntity): ApiKeyDto => ({
  id,
  name,
  employerId,
  roles,
  createdAt: createdAt.toISOString(),
  expiresAt: expiresAt?.toISOString() ?? null,
  revokedAt: revokedAt?.toISOString() ?? null,
});

@Injectable()
export class ApiKeys {
  constructor(
    private readonly dataSource: DataSource,
    private readonly employers: Employers,
    private readonly clock: Clock,
  ) {}

  async issue(tx: Transaction, caller: Caller, request: NewApiKeyDto): Promise<IssuedApiKeyDto> {
    const employerId = request.employerId ?? caller.employerId;
    if (employerId !== null) await this.employers.find(tx, caller, employerId);
    const roles = grantable(caller, employerId, request.roles);
    const createdAt = this.clock.now();
    const expiresAt = request.expiresAt ? new Date(request.expiresAt) : null;
    if (expiresAt && expiresAt <= createdAt) {
      throw invalidRequest([fieldInvalid({ field: 'expiresAt', label: 'expiry', expected: 'a time in the future' })]);
    }

    const secret = newSecret(API_KEY_PREFIX);
    const key = {
      id: newId(),
      name: request.name,
      employerId,
      roles,
      secretHash: hashSecret(secret),
      createdAt,
      expiresAt,
      revokedAt: null,
    };
    await tx.insert(ApiKeyEntity, key);
    return { ...present(key), secret };
  }

  list(caller: Caller, request: ApiKeyQuery): Listing<ApiKeyDto> {
    const rows = withinReach(this.dataSource.createQueryBuilder(ApiKeyEntity, 'apikey'), caller, request);
    return listRows(rows, request, { sorts: API_KEY_SORTS, present: (keys) => keys.map(present) });
  }

  async revoke(tx: Transaction, caller: Caller, id: string): Promise<void> {
    ownedBy(caller, await tx.findOneBy(ApiKeyEntity, { id }), 'API key');
    await tx.update(ApiKeyEntity, { id, revokedAt: IsNull() }, { revokedAt: this.clock.now() });
  }

  async callerWith(secret: string): Promise<Caller | undefined> {
    const [caller] = await query<Caller>(
      this.dataSource.manager,
      `SELECT id, 'api-key' AS kind, name, roles, employer_id AS "employerId", employer_id IS NULL AS staff
         FROM api_keys
        WHERE secret_hash = $1 AND revoked_at IS NULL AND (expires_at IS NULL OR expires_at > $2)`,
      [hashSecret(secret), this.clock.now()],
    );
    return caller;
  }
}
