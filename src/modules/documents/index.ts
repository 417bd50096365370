import { Module } from '@nestjs/common';
import { DocumentEntity } from './document.entity';
import { DocumentsController } from './documents.controller';
import { Documents } from './documents.service';

export { Documents };
export const documentEntities = [DocumentEntity];

@Module({ controllers: [DocumentsController], providers: [Documents], exports: [Documents] })
export class DocumentsModule {}
