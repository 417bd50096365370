import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { Column, DataSource, Entity, PrimaryColumn } from 'typeorm';
import { Keyring } from '../crypto/keyring';
import type { Transaction } from '../database/sql';
import { SealedSpool, unsealChunk } from './sealed-spool';

@Entity('file_chunks')
export class FileChunkEntity {
  @PrimaryColumn('uuid') fileId!: string;
  @PrimaryColumn('integer') position!: number;
  @Column('bytea') sealedBytes!: Buffer;
}

export async function discardFile(tx: Transaction, fileId: string): Promise<void> {
  await tx.delete(FileChunkEntity, { fileId });
}

/** Keeps files exactly as they came, compressed and encrypted, in the database: processes need share no disk. */
@Injectable()
export class FileStore {
  constructor(
    private readonly dataSource: DataSource,
    private readonly keyring: Keyring,
  ) {}

  /** Takes in the whole of the content before the work, and so before any transaction, begins. */
  receive<T>(content: AsyncIterable<Buffer>, work: (spool: SealedSpool) => Promise<T>): Promise<T> {
    return SealedSpool.holding(this.keyring, content, work);
  }

  async keep(tx: Transaction, fileId: string, spool: SealedSpool): Promise<void> {
    let position = 0;
    for await (const sealedBytes of spool.sealedChunks())
      await tx.insert(FileChunkEntity, { fileId, position: position++, sealedBytes });
  }

  read(fileId: string): Readable {
    return Readable.from(this.chunksOf(fileId));
  }

  private async *chunksOf(fileId: string): AsyncGenerator<Buffer> {
    for (let position = 0; ; position++) {
      const chunk = await this.dataSource.manager.findOneBy(FileChunkEntity, { fileId, position });
      if (!chunk) return;
      yield await unsealChunk(this.keyring, chunk.sealedBytes);
    }
  }
}
