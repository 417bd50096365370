import { Injectable, StreamableFile } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Caller, ownedBy } from '../../common/access/caller';
import { FileStore } from '../../common/files/file-store';
import { filterBy, type Listing, listRows, withinReach } from '../../common/http/listing';
import type { Upload } from '../../common/http/upload';
import { type Write, Writes } from '../../common/http/writes';
import { newId } from '../../common/ids';
import { found } from '../../common/messages/problem';
import { recordEvent } from '../audit';
import { MemberEntity } from '../member-accounts';
import { DOCUMENT_SORTS, type DocumentDto, type DocumentQuery, type NewDocumentQuery } from './document.dto';
import { DocumentEntity } from './document.entity';
import { extensionOf, MediaTypeSniffer } from './media-types';

const present = (document: DocumentEntity): DocumentDto => ({
  ...document,
  uploadedAt: document.uploadedAt.toISOString(),
});

@Injectable()
export class Documents {
  constructor(
    private readonly dataSource: DataSource,
    private readonly files: FileStore,
    private readonly writes: Writes,
  ) {}

  store(write: Write, { name, content }: Upload, { kind, memberId }: NewDocumentQuery): Promise<DocumentDto> {
    const { caller } = write;
    const sniffer = new MediaTypeSniffer();
    return this.files.receive(sniffer.inspect(content), (spool) =>
      this.writes.run({ ...write, content: write.content + spool.fingerprint }, async (tx) => {
        if (memberId) found(await tx.findOneBy(MemberEntity, { id: memberId }), 'member');
        const id = newId();
        const facts = { kind, name, mediaType: sniffer.mediaType, bytes: spool.bytes, uploadedBy: caller.id };
        await tx.insert(DocumentEntity, { id, employerId: caller.employerId, memberId: memberId ?? null, ...facts });
        await this.files.keep(tx, id, spool);
        return this.get(caller, id, tx);
      }),
    );
  }

  list(caller: Caller, request: DocumentQuery): Listing<DocumentDto> {
    const rows = filterBy(
      withinReach(this.dataSource.createQueryBuilder(DocumentEntity, 'document'), caller, request),
      {
        'document.kind': request.kind,
        'document.memberId': request.memberId,
      },
    );
    return listRows(rows, request, {
      sorts: DOCUMENT_SORTS,
      defaultSort: '-uploadedAt',
      present: (page) => page.map(present),
    });
  }

  async get(caller: Caller, id: string, db = this.dataSource.manager): Promise<DocumentDto> {
    return present(ownedBy(caller, await db.findOneBy(DocumentEntity, { id }), 'document'));
  }

  /** Sent as a download under a name of ours, so that neither its content nor its name is ever interpreted. */
  async download(caller: Caller, id: string): Promise<StreamableFile> {
    const { kind, mediaType, bytes, memberId, employerId } = await this.get(caller, id);
    await recordEvent(this.dataSource.manager, caller, {
      action: 'viewed',
      subject: 'document',
      subjectId: id,
      memberId,
      employerId,
    });
    const disposition = `attachment; filename="${kind}-${id}.${extensionOf(mediaType)}"`;
    return new StreamableFile(this.files.read(id), { type: mediaType, length: bytes, disposition });
  }
}
