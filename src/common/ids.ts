import { randomUUID } from 'node:crypto';

let stampedAt = 0;
let stamp = '';

/**
 * A version 7 UUID (RFC 9562): the time, then 74 random bits. New rows therefore join the end of an index instead of
 * scattering through it. It is built on `randomUUID` because a large report needs one for every line.
 */
export function newId(): string {
  const now = Date.now();
  if (now !== stampedAt) {
    const hex = (stampedAt = now).toString(16).padStart(12, '0');
    stamp = `${hex.slice(0, 8)}-${hex.slice(8)}-7`;
  }
  return stamp + randomUUID().slice(stamp.length);
}
