import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Installation, openInstallation } from '../../app/installation';
import { generateMasterKey, parseMasterKey } from '../../common/crypto/keyring';
import { OperatorError } from '../../common/messages/problem';
import { secretFile } from '../../common/secret-file';
import { masterKeyFrom, settingsFrom } from '../../config/settings-from';
import type { DatabaseOptions } from '../production';

/** It exists only while the demo is running and ready, and says how to reach it. */
export const readyFileIn = (dataDir: string): string => join(dataDir, 'demo.json');

export function openSandbox(options: DatabaseOptions & { today?: string }, databaseUrl: string): Promise<Installation> {
  const { dataDir, rulebook, today } = options;
  const masterKey =
    masterKeyFrom(options) ?? parseMasterKey(secretFile(join(dataDir, 'master.key'), generateMasterKey));
  return openInstallation(settingsFrom(options, { databaseUrl, masterKey, sandbox: true }), { rulebook, today });
}

export function openRunningSandbox(options: DatabaseOptions): Promise<Installation> {
  const path = readyFileIn(options.dataDir);
  if (!existsSync(path))
    throw new OperatorError(`No demo is running in ${options.dataDir}. Start \`era demo\`, or name its --data-dir.`);
  const { databaseUrl } = JSON.parse(readFileSync(path, 'utf8')) as { databaseUrl: string };
  return openSandbox(options, databaseUrl);
}
