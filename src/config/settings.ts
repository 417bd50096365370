import type { KeyObject } from 'node:crypto';

/** Everything that differs between installations, already checked. Abstract so that it can be injected by type. */
export abstract class Settings {
  abstract readonly databaseUrl: string;
  abstract readonly masterKey: KeyObject;
  /** A sandbox holds invented people, and offers routes that production must not have. */
  abstract readonly sandbox: boolean;
  abstract readonly databaseConnections: number;
  abstract readonly jobConcurrency: number;
}
