import { Controller, Get, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { BooleanField, EnumField, TextField } from '../../common/http/fields';
import { type Listing, listItems, ListQuery } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { SEVERITIES, type Severity } from '../../common/messages/message';
import { Catalogue, Rulebook } from '../../rulebooks/model';
import { APPLICATION_HELP } from './application-help';

@ApiSchema({ name: 'Help' })
class HelpDto {
  @TextField('`page`, `message`, `notice`, or the name of a field that takes codes, such as `status`.', 'message')
  topic!: string;

  @TextField('The code within the topic.', 'not-enrolled')
  code!: string;

  @TextField(
    'What it means. Words in braces are filled in when a message or notice is given.',
    'This person is not enrolled in {system} with this employer.',
  )
  text!: string;

  @TextField(
    'For a message, what to do about it.',
    'Add their name, birth date and date of hire to the report, or correct the SSN.',
    { nullable: true },
  )
  remedy!: string | null;

  @EnumField('For a message, its severity.', 'Severity', SEVERITIES, { nullable: true, example: 'rejection' })
  severity!: Severity | null;

  @BooleanField('It is a rejection that the employer may overrule.') confirmable!: boolean;
}

class HelpQuery extends ListQuery {
  @TextField('Only this topic.', 'status', { optional: true })
  topic?: string;

  @TextField('Only this code.', 'A1', { optional: true })
  code?: string;
}

const entry = (topic: string, code: string, text: string): HelpDto => ({
  topic,
  code,
  text,
  remedy: null,
  severity: null,
  confirmable: false,
});

@ApiTags('Help')
@Controller('v1/help')
export class HelpController {
  private readonly entries: HelpDto[];

  constructor(
    { systems, employerTypes, rateClasses, limitCodes, codeLists }: Rulebook,
    { messages, notices }: Catalogue,
  ) {
    const lists = {
      system: systems,
      employerType: employerTypes,
      rateClass: rateClasses,
      limit: limitCodes,
      ...codeLists,
    };
    this.entries = [
      ...Object.entries(APPLICATION_HELP).flatMap(([topic, texts]) =>
        Object.entries(texts).map(([code, text]) => entry(topic, code, text)),
      ),
      ...Object.entries(lists).flatMap(([topic, codes]) =>
        codes.map(({ code, meaning }) => entry(topic, code, meaning)),
      ),
      ...messages.map(({ code, text, remedy, severity, confirmable = false }) => ({
        topic: 'message',
        code,
        text,
        remedy,
        severity,
        confirmable,
      })),
      ...notices.map(({ kind, subject }) => entry('notice', kind, subject)),
    ];
  }

  @Get()
  @Operation({
    id: 'listHelp',
    summary: 'Look up help for a page, code, message or notice',
    description: "Help for a field is its description in this API's document.",
    allow: 'public',
    lists: HelpDto,
  })
  list(@Query() request: HelpQuery): Listing<HelpDto> {
    return listItems(
      this.entries.filter(({ topic, code }) => topic === (request.topic ?? topic) && code === (request.code ?? code)),
      request,
    );
  }
}
