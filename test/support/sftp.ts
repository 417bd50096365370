import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readSync, renameSync, statSync, writeSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { type ParsedKey, Server, utils } from 'ssh2';

const { OK, EOF, NO_SUCH_FILE } = utils.sftp.STATUS_CODE;

const newKey = () => utils.generateKeyPairSync('ecdsa', { bits: 256 });
const publicPart = (key: { public: string }) => (utils.parseKey(key.public) as ParsedKey).getPublicSSH();

/** A real SSH server on loopback, whose SFTP keeps uploads in one folder. */
export async function startSftp(folder: string) {
  const [hostKey, clientKey] = [newKey(), newKey()];
  const state = { refusing: false, hangUpAfter: undefined as 'write' | 'rename' | undefined };
  const inFolder = (path: string) => join(folder, basename(path));
  const server = new Server({ hostKeys: [hostKey.private] }, (client) => {
    client.on('error', () => undefined);
    // Missing from the package's types.
    (client as any).setNoDelay(true);
    client.on('authentication', (login) => {
      const known =
        login.method === 'password'
          ? login.password === 's3cret:@'
          : login.method === 'publickey' && login.key.data.equals(publicPart(clientKey));
      if (known && !state.refusing) login.accept();
      else login.reject(['password', 'publickey']);
    });
    client.on('session', (acceptSession) =>
      acceptSession().on('sftp', (accept) => {
        const sftp = accept();
        const done = (request: number, step: string) =>
          state.hangUpAfter === step ? client.end() : sftp.status(request, OK);
        let unlisted: string[] = [];
        sftp.on('OPEN', (request, path, flags) =>
          sftp.handle(request, Buffer.from(String(openSync(inFolder(path), utils.sftp.flagsToString(flags)!)))),
        );
        sftp.on('WRITE', (request, handle, offset, data) => {
          writeSync(Number(handle), data, 0, data.length, offset);
          done(request, 'write');
        });
        sftp.on('READ', (request, handle, offset, length) => {
          const data = Buffer.alloc(length);
          const read = readSync(Number(handle), data, 0, length, offset);
          return read > 0 ? sftp.data(request, data.subarray(0, read)) : sftp.status(request, EOF);
        });
        sftp.on('OPENDIR', (request) => {
          unlisted = readdirSync(folder);
          sftp.handle(request, Buffer.from('folder'));
        });
        sftp.on('READDIR', (request) => {
          const names = unlisted.splice(0).map((filename) => {
            const { mode, uid, gid, size, mtimeMs } = statSync(inFolder(filename));
            return {
              filename,
              longname: filename,
              attrs: { mode, uid, gid, size, atime: 0, mtime: Math.floor(mtimeMs / 1000) },
            };
          });
          return names.length > 0 ? sftp.name(request, names) : sftp.status(request, EOF);
        });
        sftp.on('CLOSE', (request, handle) => {
          if (String(handle) !== 'folder') closeSync(Number(handle));
          sftp.status(request, OK);
        });
        sftp.on('RENAME', (request, from, to) => {
          renameSync(inFolder(from), inFolder(to));
          done(request, 'rename');
        });
        sftp.on('STAT', (request, path) =>
          existsSync(inFolder(path))
            ? sftp.attrs(request, { mode: 0o100600, uid: 0, gid: 0, size: 0, atime: 0, mtime: 0 })
            : sftp.status(request, NO_SUCH_FILE),
        );
      }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const fingerprint = createHash('sha256').update(publicPart(hostKey)).digest('base64');
  const url = `sftp://era:s3cret%3A%40@127.0.0.1:${(server.address() as AddressInfo).port}/in?fingerprint=SHA256:${fingerprint}`;
  return Object.assign(state, { url, clientKey: clientKey.private, stop: () => server.close() });
}
