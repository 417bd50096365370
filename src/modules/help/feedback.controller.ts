import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Caller, CurrentCaller } from '../../common/access/caller';
import { IdField, IntegerField, TextField, TimestampField } from '../../common/http/fields';
import { EmployerListQuery, type Listing, listRows, SortField, withinReach } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { newId } from '../../common/ids';
import { mapNullable } from '../../common/values/collections';
import { maskSsns } from '../../common/values/ssn';
import { notice } from '../../rulebooks/model';
import { Notices } from '../notifications';
import { FeedbackEntity } from './feedback.entity';

export const feedbackReceived = notice({
  kind: 'feedback-received',
  topic: 'agency',
  subject: 'Feedback from {author}',
  body: '{text}',
});

@ApiSchema({ name: 'NewFeedback' })
class NewFeedbackDto {
  @TextField(
    'What you want the agency to know. Anything shaped like an SSN is masked.',
    'The messages were easy to follow.',
    { maxLength: 5000, multiline: true },
  )
  text!: string;

  @TextField('The page or process it is about.', 'reports', { optional: true, nullable: true, maxLength: 200 })
  page?: string | null;

  @IntegerField('From 1, poor, to 5, good.', 5, { optional: true, nullable: true, min: 1, max: 5 })
  rating?: number | null;
}

@ApiSchema({ name: 'Feedback' })
class FeedbackDto extends NewFeedbackDto {
  @IdField("The feedback's id.")
  id!: string;

  @IdField('The employer its author was acting for.', { nullable: true })
  employerId!: string | null;

  @IdField('The user or API key that sent it.')
  authorId!: string;

  @TextField('Their name.', 'Dana Example')
  authorName!: string;

  @TimestampField('When it was sent.')
  createdAt!: string;
}

const SORTS = { createdAt: 'feedback.createdAt', rating: 'coalesce(feedback.rating, 0)' };

class FeedbackQuery extends EmployerListQuery {
  @SortField('FeedbackSort', SORTS)
  sort?: string;
}

const present = (feedback: FeedbackEntity): FeedbackDto => ({
  ...feedback,
  createdAt: feedback.createdAt.toISOString(),
});

@ApiTags('Help')
@Controller('v1/feedback')
export class FeedbackController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly notices: Notices,
    private readonly writes: Writes,
  ) {}

  @Post()
  @Operation({
    id: 'sendFeedback',
    summary: 'Send feedback to the agency',
    allow: 'signed-in',
    status: 201,
    returns: FeedbackDto,
    idempotent: true,
  })
  send(@CurrentWrite() write: Write, @Body() given: NewFeedbackDto): Promise<FeedbackDto> {
    const { id: authorId, name: authorName, employerId } = write.caller;
    const [id, text, page] = [newId(), maskSsns(given.text), mapNullable(given.page, maskSsns)];
    return this.writes.run(write, async (tx) => {
      await tx.insert(FeedbackEntity, {
        id,
        employerId,
        authorId,
        authorName,
        text,
        page,
        rating: given.rating ?? null,
      });
      await this.notices.send(tx, [
        feedbackReceived(
          { to: 'employer-support', occasion: id, employerId: employerId ?? undefined },
          { author: authorName, text },
        ),
      ]);
      return present(await tx.findOneByOrFail(FeedbackEntity, { id }));
    });
  }

  @Get()
  @Operation({
    id: 'listFeedback',
    summary: "List users' feedback",
    description: 'Newest first.',
    allow: 'operations.read',
    lists: FeedbackDto,
  })
  list(@CurrentCaller() caller: Caller, @Query() request: FeedbackQuery): Listing<FeedbackDto> {
    const rows = withinReach(this.dataSource.createQueryBuilder(FeedbackEntity, 'feedback'), caller, request);
    return listRows(rows, request, { sorts: SORTS, defaultSort: '-createdAt', present: (page) => page.map(present) });
  }
}
