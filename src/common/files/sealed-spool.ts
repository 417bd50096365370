import { createHash, randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { constants, deflateRaw, inflateRaw } from 'node:zlib';
import type { Keyring } from '../crypto/keyring';

const CHUNK_BYTES = 128 * 1024;
const LABEL = 'file-chunk';

export const unsealChunk = (keyring: Keyring, sealed: Buffer): Promise<Buffer> =>
  promisify(inflateRaw)(keyring.unseal(LABEL, sealed), { chunkSize: CHUNK_BYTES });

/**
 * Holds an upload, compressed and encrypted, while it arrives, so that a slow sender ties up neither memory nor a
 * database connection. Its file has no name once opened: however the process ends, nothing is left on disk.
 */
export class SealedSpool {
  bytes = 0;
  private readonly hash = createHash('sha256');
  private readonly chunkSizes: number[] = [];

  private constructor(
    private readonly keyring: Keyring,
    private readonly file: FileHandle,
  ) {}

  /** Receives the content, lends the spool to the work, and discards it. */
  static async holding<T>(
    keyring: Keyring,
    content: AsyncIterable<Buffer>,
    work: (spool: SealedSpool) => Promise<T>,
  ): Promise<T> {
    const path = join(tmpdir(), `era-${randomUUID()}`);
    const file = await open(path, 'wx+', 0o600);
    try {
      await unlink(path);
      const spool = new SealedSpool(keyring, file);
      await spool.receive(content);
      return await work(spool);
    } finally {
      await file.close();
    }
  }

  /** Equal for equal content, and of no use for guessing it. */
  get fingerprint(): string {
    return this.keyring.hash('file', this.hash.copy().digest('hex'));
  }

  async *sealedChunks(): AsyncGenerator<Buffer> {
    let position = 0;
    for (const size of this.chunkSizes) {
      yield (await this.file.read(Buffer.allocUnsafe(size), 0, size, position)).buffer;
      position += size;
    }
  }

  async *content(): AsyncGenerator<Buffer> {
    for await (const sealed of this.sealedChunks()) yield await unsealChunk(this.keyring, sealed);
  }

  private async receive(content: AsyncIterable<Buffer>): Promise<void> {
    let pending: Buffer[] = [];
    let stored = 0;
    for await (const piece of content) {
      pending.push(piece);
      this.bytes += piece.length;
      if (this.bytes - stored < CHUNK_BYTES) continue;
      await this.append(Buffer.concat(pending));
      pending = [];
      stored = this.bytes;
    }
    if (pending.length > 0) await this.append(Buffer.concat(pending));
  }

  private async append(chunk: Buffer): Promise<void> {
    this.hash.update(chunk);
    const sealed = this.keyring.seal(LABEL, await promisify(deflateRaw)(chunk, { level: constants.Z_BEST_SPEED }));
    await this.file.appendFile(sealed);
    this.chunkSizes.push(sealed.length);
  }
}
