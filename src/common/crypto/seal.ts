import { createCipheriv, createDecipheriv, type KeyObject, randomFillSync } from 'node:crypto';

// A sealed value is: format (1 byte), nonce (12), AES-256-GCM ciphertext, tag (16).
// The label is authenticated but not stored, so a value sealed for one use cannot be opened as another.

const FORMAT = 1;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const HEADER_BYTES = 1 + NONCE_BYTES;

// Asking the system for twelve random bytes costs more than encrypting an SSN, so nonces are drawn in bulk.
const nonces = Buffer.alloc(NONCE_BYTES * 512);
let noncesUsed = nonces.length;

function nextNonce(): Buffer {
  if (noncesUsed === nonces.length) {
    randomFillSync(nonces);
    noncesUsed = 0;
  }
  return nonces.subarray(noncesUsed, (noncesUsed += NONCE_BYTES));
}

export function seal(key: KeyObject, label: string, clear: Buffer): Buffer {
  const nonce = nextNonce();
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(label));
  return Buffer.concat([Buffer.of(FORMAT), nonce, cipher.update(clear), cipher.final(), cipher.getAuthTag()]);
}

/** Throws if the key or label is wrong, or if a single bit has changed. */
export function unseal(key: KeyObject, label: string, sealed: Buffer): Buffer {
  if (sealed[0] !== FORMAT) throw new Error('The value was not sealed in a known format');
  const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(1, HEADER_BYTES), { authTagLength: TAG_BYTES })
    .setAAD(Buffer.from(label))
    .setAuthTag(sealed.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(sealed.subarray(HEADER_BYTES, -TAG_BYTES)), decipher.final()]);
}
