import type { KeyObject } from 'node:crypto';
import type { Destination } from '../common/files/destination';
import type { BankSettings } from './bank';

export interface OidcSettings {
  issuer: string;
  clientId: string;
  clientSecret: string | undefined;
}

/** Everything that differs between installations, already checked. Abstract so that it can be injected by type. */
export abstract class Settings {
  abstract readonly databaseUrl: string;
  abstract readonly masterKey: KeyObject;
  /** A sandbox holds invented people, and offers routes that production must not have. */
  abstract readonly sandbox: boolean;
  abstract readonly dataDir: string;
  abstract readonly databaseConnections: number;
  abstract readonly jobConcurrency: number;
  abstract readonly metricsPort?: number;
  abstract readonly metricsHost?: string;

  abstract readonly agencyName: string;
  /** Where users reach the application, for the links in mail. It has no final slash. */
  abstract readonly publicUrl: string;
  /** The proxies whose X-Forwarded-For is believed: a number of hops, or addresses and subnets. */
  abstract readonly trustProxy: number | string[];

  abstract readonly requireSecondFactor: boolean;
  abstract readonly sessionIdleMinutes: number;
  abstract readonly sessionHours: number;
  abstract readonly oidc: OidcSettings | undefined;

  /** Requests a minute, by one caller. */
  abstract readonly rateLimit: number;
  /** Attempts a minute, from one address, on the routes that take no credential. */
  abstract readonly signInRateLimit: number;
  /** Member searches a minute, by one caller. */
  abstract readonly searchRateLimit: number;

  /** Without it, mail is written to the data folder. */
  abstract readonly smtpUrl: string | undefined;
  abstract readonly mailFrom: string;

  /** The nightly job enters the default for a member whose time to choose has run out. */
  abstract readonly enterPlanDefaults: boolean;
  /** Without it, the files are written to the data folder. */
  abstract readonly recordKeeper: Destination | undefined;
  /** Without it, nothing is collected by ACH. */
  abstract readonly bank: BankSettings | undefined;
  /** Holds a folder for each reporting group. Without it, none is watched. */
  abstract readonly dropFolder: string | undefined;
  /** How long a dropped file must stay unchanged to count as complete. */
  abstract readonly dropSettleSeconds: number;
}
