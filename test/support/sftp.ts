import { once } from 'node:events';
import { closeSync, existsSync, openSync, renameSync, writeSync } from 'node:fs';
import { createHash } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { type ParsedKey, Server, utils } from 'ssh2';

const { OK, NO_SUCH_FILE } = utils.sftp.STATUS_CODE;

const newKey = () => utils.generateKeyPairSync('ecdsa', { bits: 256 });
const publicPart = (key: { public: string }) => (utils.parseKey(key.public) as ParsedKey).getPublicSSH();

/** A real SSH server on loopback, whose SFTP keeps uploads in one folder. */
export async function startSftp(folder: string) {
  const [hostKey, clientKey] = [newKey(), newKey()];
  const state = { refusing: false };
  const inFolder = (path: string) => join(folder, basename(path));
  const server = new Server({ hostKeys: [hostKey.private] }, (client) => {
    client.on('error', () => undefined);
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
        sftp.on('OPEN', (request, path) => sftp.handle(request, Buffer.from(String(openSync(inFolder(path), 'w')))));
        sftp.on('WRITE', (request, handle, offset, data) =>
          sftp.status(request, writeSync(Number(handle), data, 0, data.length, offset) && OK),
        );
        sftp.on('CLOSE', (request, handle) => {
          closeSync(Number(handle));
          sftp.status(request, OK);
        });
        sftp.on('RENAME', (request, from, to) => {
          renameSync(inFolder(from), inFolder(to));
          sftp.status(request, OK);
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
