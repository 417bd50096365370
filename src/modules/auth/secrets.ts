import { createHash, randomBytes } from 'node:crypto';

/** 256 random bits behind a prefix that tells people, and secret scanners, what they are looking at. */
export const newSecret = (prefix: string): string => prefix + randomBytes(32).toString('base64url');

/** Secrets this random cannot be guessed from their hash, so a slow one would add nothing. */
export const hashSecret = (secret: string): Buffer => createHash('sha256').update(secret).digest();
