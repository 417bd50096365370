import { Controller, Get, Post, Query, Req, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import type { Listing } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { UploadBody, uploadIn } from '../../common/http/upload';
import { CurrentWrite, type Write } from '../../common/http/writes';
import { DocumentDto, DocumentQuery, NewDocumentQuery } from './document.dto';
import { Documents } from './documents.service';
import { MEDIA_TYPES } from './media-types';

const LARGEST_DOCUMENT_MB = 20;

@ApiTags('Documents')
@Controller('v1/documents')
export class DocumentsController {
  constructor(private readonly documents: Documents) {}

  @Post()
  @UploadBody('A PDF, PNG, JPEG, TIFF or GIF.')
  @Operation({
    id: 'uploadDocument',
    summary: 'Upload a document',
    allow: 'documents.write',
    status: 201,
    returns: DocumentDto,
    upload: true,
    idempotent: true,
    problems: { 413: `It is larger than ${LARGEST_DOCUMENT_MB} MB.`, 415: 'Its content is not one of those types.' },
  })
  async upload(
    @CurrentWrite() write: Write,
    @Query() details: NewDocumentQuery,
    @Req() request: Request,
  ): Promise<DocumentDto> {
    return this.documents.store(write, await uploadIn(request, LARGEST_DOCUMENT_MB), details);
  }

  @Get()
  @Operation({ id: 'listDocuments', summary: 'List documents', allow: 'documents.read', lists: DocumentDto })
  list(@CurrentCaller() caller: Caller, @Query() request: DocumentQuery): Listing<DocumentDto> {
    return this.documents.list(caller, request);
  }

  @Get(':id')
  @Operation({ id: 'getDocument', summary: "Get a document's details", allow: 'documents.read', returns: DocumentDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<DocumentDto> {
    return this.documents.get(caller, id);
  }

  @Get(':id/content')
  @Operation({
    id: 'downloadDocument',
    summary: 'Download a document',
    allow: 'documents.read',
    downloads: MEDIA_TYPES,
  })
  download(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<StreamableFile> {
    return this.documents.download(caller, id);
  }
}
