import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { EmailField, EnumField, IdField, IntegerField, TextField, TimestampField } from '../../common/http/fields';
import { filterBy, type Listing, ListQuery, listRows, SortField } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { recordEvent } from '../audit';
import { MAIL_STATUSES, MailEntity } from './mail.entity';
import { Outbox } from './outbox.service';

@ApiSchema({ name: 'Mail', description: 'The delivery of one email. Its body is never shown.' })
class MailDto {
  @IdField("The mail's id.")
  id!: string;

  @EmailField('Whom it is for.')
  recipient!: string;

  @TextField('Its subject.', 'Your report for 2026-10 is due today')
  subject!: string;

  @EnumField('`retrying` is tried again by itself. `failed` waits for staff.', 'MailStatus', MAIL_STATUSES, {
    example: 'retrying',
  })
  status!: MailEntity['status'];

  @IntegerField('How many times sending has been tried.', 2)
  attempts!: number;

  @TextField('Why the latest failed attempt failed.', 'Connection refused', { nullable: true })
  lastError!: string | null;

  @TimestampField('When it was written.')
  createdAt!: string;

  @TimestampField('When the mail server took it.', { nullable: true })
  sentAt!: string | null;
}

const SORTS = { createdAt: 'mail.createdAt' };

class MailQuery extends ListQuery {
  @SortField('MailSort', SORTS)
  sort?: string;

  @EnumField('Only mail with this status.', 'MailStatus', MAIL_STATUSES, { optional: true })
  status?: MailEntity['status'];

  @EmailField('Only mail for this address.', { optional: true })
  recipient?: string;
}

const present = ({ sealedBody, createdAt, sentAt, ...mail }: MailEntity): MailDto => ({
  ...mail,
  createdAt: createdAt.toISOString(),
  sentAt: sentAt?.toISOString() ?? null,
});

@ApiTags('Operations')
@Controller('v1/mail')
export class MailController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly outbox: Outbox,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listMail',
    summary: 'List email, and its failures',
    description: 'Newest first.',
    allow: 'operations.manage',
    lists: MailDto,
  })
  list(@Query() request: MailQuery): Listing<MailDto> {
    const rows = filterBy(this.dataSource.createQueryBuilder(MailEntity, 'mail'), {
      'mail.status': request.status,
      'mail.recipient': request.recipient,
    });
    return listRows(rows, request, { sorts: SORTS, defaultSort: '-createdAt', present: (page) => page.map(present) });
  }

  @Post(':id/retry')
  @Operation({
    id: 'retryMail',
    summary: 'Try an email again now',
    allow: 'operations.manage',
    returns: MailDto,
    problems: { 409: 'It has been sent.' },
  })
  retry(@CurrentWrite() write: Write, @IdParam() id: string): Promise<MailDto> {
    return this.writes.run(write, async (tx) => {
      await recordEvent(tx, write.caller, { action: 'ran', subject: 'mail', subjectId: id });
      return present(await this.outbox.retry(tx, id));
    });
  }
}
