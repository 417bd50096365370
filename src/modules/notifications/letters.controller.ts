import { Controller, Get, Post, Query, type StreamableFile } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource, IsNull } from 'typeorm';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { pdfOf } from '../../common/files/pdf';
import { BooleanField, IdField, TextField, TimestampField } from '../../common/http/fields';
import { filterBy, type Listing, ListQuery, listRows, SortField } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { found } from '../../common/messages/problem';
import { Settings } from '../../config/settings';
import { recordMemberView } from '../audit';
import { LetterEntity, NoticeEntity } from './notice.entity';

@ApiSchema({ name: 'Letter', description: 'A notice to a member who has no email address.' })
class LetterDto {
  @IdField("The letter's id, which is also its notice's.")
  id!: string;

  @IdField('The member.')
  memberId!: string;

  @TextField('The envelope: the name, then the address. With the name alone, no address is on file.', 'Maya Alder', {
    list: true,
  })
  addressLines!: string[];

  @TimestampField('When it was marked printed.', { nullable: true })
  printedAt!: string | null;
}

const SORTS = { createdAt: 'letter.id' };

class LetterQuery extends ListQuery {
  @SortField('LetterSort', SORTS)
  sort?: string;

  @BooleanField('True lists those that have been printed, instead of the queue.', { optional: true })
  printed?: boolean;
}

const present = (letter: LetterEntity): LetterDto => ({
  ...letter,
  printedAt: letter.printedAt?.toISOString() ?? null,
});

@ApiTags('Notices')
@Controller('v1/letters')
export class LettersController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({ id: 'listLetters', summary: 'List the print queue', allow: 'letters.print', lists: LetterDto })
  list(@Query() request: LetterQuery): Listing<LetterDto> {
    const rows = filterBy(this.dataSource.createQueryBuilder(LetterEntity, 'letter'), {
      '(letter.printedAt IS NOT NULL)': request.printed ?? false,
    });
    return listRows(rows, request, { sorts: SORTS, present: (page) => page.map(present) });
  }

  @Get(':id/pdf')
  @Operation({
    id: 'getLetterPdf',
    summary: 'Get a letter to print',
    allow: 'letters.print',
    downloads: ['application/pdf'],
  })
  async pdf(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<StreamableFile> {
    const db = this.dataSource.manager;
    const { memberId, addressLines } = found(await db.findOneBy(LetterEntity, { id }), 'letter');
    const { date, subject, body } = await db.findOneByOrFail(NoticeEntity, { id });
    await recordMemberView(db, caller, memberId, 'letter');
    const { agencyName } = this.settings;
    return pdfOf(subject, [
      { heading: agencyName },
      { text: date },
      { space: 3 },
      { text: addressLines.join('\n') },
      { space: 3 },
      { heading: subject },
      { text: `Dear ${addressLines[0] ?? ''},\n\n${body}\n\n${agencyName}` },
    ]);
  }

  @Post(':id/printed')
  @Operation({
    id: 'markLetterPrinted',
    summary: 'Take a letter off the print queue',
    allow: 'letters.print',
    returns: LetterDto,
  })
  markPrinted(@CurrentWrite() write: Write, @IdParam() id: string): Promise<LetterDto> {
    return this.writes.run(write, async (tx) => {
      await tx.update(LetterEntity, { id, printedAt: IsNull() }, { printedAt: this.clock.now() });
      return present(found(await tx.findOneBy(LetterEntity, { id }), 'letter'));
    });
  }
}
