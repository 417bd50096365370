import { createSecretKey, hash, type KeyObject, randomBytes } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { OperatorError } from '../messages/problem';
import { DataKeyEntity, type KeyPurpose } from './data-key.entity';
import { seal, unseal } from './seal';

const KEY_BYTES = 32;

export const generateMasterKey = (): string => randomBytes(KEY_BYTES).toString('base64');

export function parseMasterKey(text: string): KeyObject {
  const bytes = Buffer.from(text.trim(), 'base64');
  if (bytes.length !== KEY_BYTES) {
    throw new OperatorError('The master key must be 32 bytes in base64. Make one with: openssl rand -base64 32');
  }
  return createSecretKey(bytes);
}

async function openDataKey(db: EntityManager, masterKey: KeyObject, purpose: KeyPurpose): Promise<KeyObject> {
  const fresh = { purpose, wrappedKey: seal(masterKey, purpose, randomBytes(KEY_BYTES)) };
  await db.createQueryBuilder().insert().into(DataKeyEntity).values(fresh).orIgnore().execute();
  const { wrappedKey } = await db.findOneByOrFail(DataKeyEntity, { purpose });
  try {
    return createSecretKey(unseal(masterKey, purpose, wrappedKey));
  } catch {
    throw new OperatorError('The master key is not the one this database is encrypted with. Supply the right key.');
  }
}

/** Encrypts data at rest. The data keys live in the database, wrapped by a master key that does not. */
export class Keyring {
  private readonly lookupKey: string;

  constructor(
    private readonly encryptionKey: KeyObject,
    lookupKey: KeyObject,
  ) {
    this.lookupKey = lookupKey.export().toString('hex');
  }

  static async open(db: EntityManager, masterKey: KeyObject): Promise<Keyring> {
    return new Keyring(await openDataKey(db, masterKey, 'encryption'), await openDataKey(db, masterKey, 'lookup'));
  }

  /** Changes only the wrapping, so no other row is rewritten and running processes carry on. */
  static async rewrap(tx: EntityManager, oldKey: KeyObject, newKey: KeyObject): Promise<void> {
    for (const { purpose, wrappedKey } of await tx.find(DataKeyEntity, { lock: { mode: 'pessimistic_write' } })) {
      await tx.update(
        DataKeyEntity,
        { purpose },
        { wrappedKey: seal(newKey, purpose, unseal(oldKey, purpose, wrappedKey)) },
      );
    }
  }

  seal(label: string, clear: Buffer | string): Buffer {
    return seal(this.encryptionKey, label, typeof clear === 'string' ? Buffer.from(clear) : clear);
  }

  unseal(label: string, sealed: Buffer): Buffer {
    return unseal(this.encryptionKey, label, sealed);
  }

  /**
   * A keyed hash by which a secret can be found without being stored. It is 128 bits written as a UUID, which
   * PostgreSQL stores and sorts compactly and JavaScript can use as a map key. SHA-3 is keyed by prefix, as in
   * KMAC: it needs none of HMAC's nesting, and takes half the time.
   */
  hash(label: string, value: string): string {
    const hex = hash('sha3-256', `${this.lookupKey}${label}:${value}`);
    return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20, 32)}`;
  }
}
