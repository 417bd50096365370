import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { promisify } from 'node:util';
import type { Client } from 'ssh2';

const MOST_SECONDS = 120;

export interface SftpServer {
  host: string;
  port: number;
  username: string;
  password: string | undefined;
  keyFile: string | undefined;
  /** As `ssh-keygen -l` prints it. */
  fingerprint: string;
  folder: string;
}

/** Where files for an outside party go. */
export type Destination = { folder: string } | SftpServer;

/** A folder, or `sftp://user[:password]@host[:port]/folder?fingerprint=SHA256:…[&keyFile=…]`. Undefined if it is neither. */
export function parseDestination(text: string): Destination | undefined {
  if (!text.includes('://')) return { folder: text };
  // A fingerprint's plus signs are not spaces.
  const url = URL.canParse(text) ? new URL(text.replaceAll('+', '%2B')) : undefined;
  const fingerprint = url?.searchParams.get('fingerprint');
  if (url?.protocol !== 'sftp:' || !url.username || !fingerprint?.startsWith('SHA256:')) return undefined;
  const [username = '', password, folder] = [url.username, url.password, url.pathname].map(decodeURIComponent);
  return {
    ...{
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || 22),
      username,
      fingerprint: fingerprint.replace(/=+$/, ''),
    },
    ...{
      password: password === '' ? undefined : password,
      keyFile: url.searchParams.get('keyFile') ?? undefined,
      folder: folder === '' ? '.' : (folder ?? '.'),
    },
  };
}

export const fingerprintOf = (hostKey: Buffer): string =>
  `SHA256:${createHash('sha256').update(hostKey).digest('base64').replace(/=+$/, '')}`;

const unfinished = (name: string): string => `.${name}.part`;

async function upload(client: Client, folder: string, name: string, content: Buffer): Promise<void> {
  await once(client, 'ready');
  const sftp = await promisify(client.sftp.bind(client))();
  const [partial, whole] = [posix.join(folder, unfinished(name)), posix.join(folder, name)];
  if (await new Promise((resolve) => sftp.stat(whole, (absent) => resolve(!absent)))) return;
  await new Promise<void>((resolve, reject) =>
    sftp.writeFile(partial, content, { mode: 0o600 }, (error) => (error ? reject(error) : resolve())),
  );
  await promisify(sftp.rename.bind(sftp))(partial, whole);
}

async function bySftp(
  { keyFile, fingerprint, folder, ...login }: SftpServer,
  name: string,
  content: Buffer,
): Promise<void> {
  const privateKey = keyFile === undefined ? undefined : await readFile(keyFile);
  // Loaded here, so that a command which only reads its settings starts without it.
  const client = new (await import('ssh2')).default.Client();
  const timer = setTimeout(() => client.destroy(), MOST_SECONDS * 1000);
  const broken = new Promise<never>((_resolve, reject) =>
    client.on('error', reject).on('close', () => reject(new Error('The SFTP connection closed early.'))),
  );
  try {
    client.connect({ ...login, privateKey, hostVerifier: (key: Buffer) => fingerprintOf(key) === fingerprint });
    await Promise.race([upload(client, folder, name, content), broken]);
  } finally {
    broken.catch(() => undefined);
    clearTimeout(timer);
    client.end();
  }
}

/** The file appears whole, by a rename, or not at all. Delivering it again leaves one copy. */
export async function deliver(destination: Destination, name: string, content: Buffer): Promise<void> {
  if ('host' in destination) return bySftp(destination, name, content);
  const { folder } = destination;
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(join(folder, unfinished(name)), content, { mode: 0o600, flush: true });
  await rename(join(folder, unfinished(name)), join(folder, name));
}
