import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { lstat, mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { unescape } from 'node:querystring';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import type { FileEntryWithStats, SFTPWrapper } from 'ssh2';
import { compareText } from '../values/collections';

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
  // Unlike decodeURIComponent, this takes a percent sign that begins no escape as itself.
  const [username = '', password, folder] = [url.username, url.password, url.pathname].map((part) => unescape(part));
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

async function bySftp<T>(
  { keyFile, fingerprint, folder, ...login }: SftpServer,
  work: (sftp: SFTPWrapper) => Promise<T>,
): Promise<T> {
  const privateKey = keyFile === undefined ? undefined : await readFile(keyFile);
  // Loaded here, so that a command which only reads its settings starts without it.
  const client = new (await import('ssh2')).default.Client();
  const timer = setTimeout(() => client.destroy(), MOST_SECONDS * 1000);
  const broken = new Promise<never>((_resolve, reject) =>
    client.on('error', reject).on('close', () => reject(new Error('The SFTP connection closed early.'))),
  );
  try {
    client.connect({ ...login, privateKey, hostVerifier: (key: Buffer) => fingerprintOf(key) === fingerprint });
    // ssh2 writes each packet in pieces, and the later ones would wait 40 ms for the first to be acknowledged.
    client.setNoDelay(true);
    const session = once(client, 'ready').then(() => promisify(client.sftp.bind(client))());
    return await Promise.race([session.then(work), broken]);
  } finally {
    broken.catch(() => undefined);
    clearTimeout(timer);
    client.end();
  }
}

/**
 * The file appears whole, by a rename, or not at all. Delivering it again leaves one copy, unless the first has been
 * taken away. A failure that comes before `reached` has been called has certainly delivered nothing.
 */
export async function deliver(
  destination: Destination,
  name: string,
  content: Buffer,
  reached?: () => Promise<void>,
): Promise<void> {
  const { folder } = destination;
  if ('host' in destination) {
    const [partial, whole] = [posix.join(folder, unfinished(name)), posix.join(folder, name)];
    return bySftp(destination, async (sftp) => {
      await reached?.();
      if (await new Promise((resolve) => sftp.stat(whole, (absent) => resolve(!absent)))) return;
      await new Promise<void>((resolve, reject) =>
        sftp.writeFile(partial, content, { mode: 0o600 }, (error) => (error ? reject(error) : resolve())),
      );
      await promisify(sftp.rename.bind(sftp))(partial, whole);
    });
  }
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await reached?.();
  await writeFile(join(folder, unfinished(name)), content, { mode: 0o600, flush: true });
  await rename(join(folder, unfinished(name)), join(folder, name));
}

export interface WaitingFile {
  name: string;
  size: number;
  /** Changes when the file does. */
  version: string;
  read(): Promise<Buffer>;
}

const isFinished = (name: string): boolean => !/^\.|\.(part|filepart|tmp)$/i.test(name);

/** Hands over each file that an outside party has left, in order of name, and leaves it where it is. */
export async function collect(source: Destination, take: (file: WaitingFile) => Promise<void>): Promise<void> {
  const { folder } = source;
  if ('host' in source) {
    return bySftp(source, async (sftp) => {
      const listed = await new Promise<FileEntryWithStats[]>((resolve, reject) =>
        sftp.readdir(folder, (error, list) => (error ? reject(error) : resolve(list))),
      );
      for (const { filename: name, attrs } of listed.sort((a, b) => compareText(a.filename, b.filename))) {
        const read = (): Promise<Buffer> => buffer(sftp.createReadStream(posix.join(folder, name)));
        if (attrs.isFile() && isFinished(name))
          await take({ name, size: attrs.size, version: `${attrs.size} ${attrs.mtime}`, read });
      }
    });
  }
  await mkdir(folder, { recursive: true, mode: 0o700 });
  for (const name of (await readdir(folder)).filter(isFinished).sort()) {
    const found = await lstat(join(folder, name));
    if (found.isFile())
      await take({
        name,
        size: found.size,
        version: `${found.size} ${found.mtimeMs}`,
        read: () => readFile(join(folder, name)),
      });
  }
}
