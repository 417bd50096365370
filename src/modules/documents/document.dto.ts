import { ApiSchema } from '@nestjs/swagger';
import { EnumField, IdField, IntegerField, TextField, TimestampField } from '../../common/http/fields';
import { EmployerListQuery, SortField } from '../../common/http/listing';
import { DOCUMENT_KINDS, type DocumentKind } from './document.entity';

export class NewDocumentQuery {
  @EnumField('What the document is.', 'DocumentKind', DOCUMENT_KINDS)
  kind!: DocumentKind;

  @IdField('The member it concerns.', { optional: true })
  memberId?: string;
}

@ApiSchema({ name: 'Document' })
export class DocumentDto {
  @IdField("The document's id.")
  id!: string;

  @EnumField('What it is.', 'DocumentKind', DOCUMENT_KINDS)
  kind!: DocumentKind;

  @IdField("The employer it belongs to, or null for one of the agency's own.", { nullable: true })
  employerId!: string | null;

  @IdField('The member it concerns.', { nullable: true })
  memberId!: string | null;

  @TextField('The name it was uploaded under.', 'contract.pdf', { nullable: true })
  name!: string | null;

  @TextField('Its type, as found from its content.', 'application/pdf')
  mediaType!: string;

  @IntegerField('Its size.', 48_213)
  bytes!: number;

  @IdField('The user or API key that uploaded it.')
  uploadedBy!: string;

  @TimestampField('When it was uploaded.')
  uploadedAt!: string;
}

export const DOCUMENT_SORTS = { uploadedAt: 'document.uploadedAt', kind: 'document.kind' };

export class DocumentQuery extends EmployerListQuery {
  @SortField('DocumentSort', DOCUMENT_SORTS)
  sort?: string;

  @EnumField('Only this kind.', 'DocumentKind', DOCUMENT_KINDS, { optional: true })
  kind?: DocumentKind;

  @IdField("Only this member's.", { optional: true })
  memberId?: string;
}
