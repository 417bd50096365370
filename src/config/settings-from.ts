import type { KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseMasterKey } from '../common/crypto/keyring';
import { OperatorError } from '../common/messages/problem';
import { bankFrom, placeNamed } from './bank';
import type { SettingOptions } from './options';
import type { OidcSettings, Settings } from './settings';

export function readKeyFile(path: string): KeyObject {
  try {
    return parseMasterKey(readFileSync(path, 'utf8'));
  } catch (error) {
    throw error instanceof OperatorError ? error : new OperatorError(`The key file ${path} cannot be read.`);
  }
}

/** The key is never a flag, since other users can read a command line. */
export function masterKeyFrom({ masterKeyFile }: SettingOptions): KeyObject | undefined {
  if (masterKeyFile) return readKeyFile(masterKeyFile);
  return process.env.ERA_MASTER_KEY ? parseMasterKey(process.env.ERA_MASTER_KEY) : undefined;
}

function oidcFrom({ oidcIssuer: issuer, oidcClientId: clientId }: SettingOptions): OidcSettings | undefined {
  if (issuer && clientId) return { issuer, clientId, clientSecret: process.env.ERA_OIDC_CLIENT_SECRET };
  if (issuer ?? clientId) throw new OperatorError('OpenID Connect needs both ERA_OIDC_ISSUER and ERA_OIDC_CLIENT_ID.');
  return undefined;
}

export function settingsFrom(
  options: SettingOptions,
  place: Pick<Settings, 'databaseUrl' | 'masterKey' | 'sandbox'>,
): Settings {
  const {
    databaseConnections,
    jobConcurrency,
    smtpUrl,
    publicUrl = `http://127.0.0.1:${options.port ?? 3000}`,
  } = options;
  if (!/^postgres(ql)?:\/\//.test(place.databaseUrl))
    throw new OperatorError('DATABASE_URL must begin with postgres://.');
  if (smtpUrl && !(/^smtps?:\/\//.test(smtpUrl) && URL.canParse(smtpUrl)))
    throw new OperatorError('SMTP_URL must begin with smtp:// or smtps://.');
  if (databaseConnections < jobConcurrency + 3)
    throw new OperatorError('Allow at least three more database connections than jobs.');
  return {
    ...options,
    ...place,
    publicUrl: publicUrl.replace(/\/+$/, ''),
    oidc: oidcFrom(options),
    recordKeeper: options.recordKeeper ? placeNamed('ERA_RECORD_KEEPER', options.recordKeeper) : undefined,
    bank: bankFrom(options, place.sandbox),
    dropFolder: options.dropFolder ?? (place.sandbox ? join(options.dataDir, 'drop') : undefined),
  };
}

export function productionSettings(options: SettingOptions): Settings {
  const { databaseUrl } = options;
  if (!databaseUrl)
    throw new OperatorError('Set DATABASE_URL to your PostgreSQL server. To try era without one, run `era demo`.');
  const masterKey = masterKeyFrom(options);
  if (!masterKey)
    throw new OperatorError('Set ERA_MASTER_KEY or ERA_MASTER_KEY_FILE. Make a key with: openssl rand -base64 32');
  return settingsFrom(options, { databaseUrl, masterKey, sandbox: false });
}
