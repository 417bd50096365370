import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { type Transaction, violates } from '../../common/database/sql';
import { IdField, TextField } from '../../common/http/fields';
import { type Listing, ListQuery, listRows } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { newId } from '../../common/ids';
import { unlessOneOf } from '../../common/messages/field-messages';
import { conflict, found, refuseIfAny } from '../../common/messages/problem';
import { codesOf, Rulebook, TYPE_CODE } from '../../rulebooks/model';
import { offered } from './offered';
import { JobTitleEntity } from './parameter.entity';

@ApiSchema({ name: 'NewJobTitle' })
class NewJobTitleDto {
  @TextField('What an interview answers with.', 'lifeguard', {
    format: { pattern: /^[a-z][a-z\d-]{0,49}$/, expected: 'up to 50 small letters, digits and hyphens' },
  })
  code!: string;

  @TextField('The title as it is shown.', 'Lifeguard', { maxLength: 200 })
  name!: string;

  @TextField("Which test the position takes: one of the rulebook's `positionKinds`.", 'general')
  kind!: string;

  @TextField('The types of employer that it is offered to.', 'city', { list: true })
  employerTypes!: string[];

  @TextField('It is also offered to any employer whose name holds one of these.', 'Port of Tacoma', {
    list: true,
    optional: true,
    format: { pattern: /\p{L}/u, expected: 'a name, or part of one' },
  })
  employerNames?: string[];

  @TextField('The type code for its members, in place of the one that the rules give.', '05', {
    optional: true,
    nullable: true,
    format: TYPE_CODE,
  })
  typeCode?: string | null;
}

@ApiSchema({ name: 'JobTitle' })
class JobTitleDto extends NewJobTitleDto {
  @IdField("The title's id.")
  id!: string;
}

const MANAGING = {
  allow: 'employers.manage',
  returns: JobTitleDto,
  problems: { 409: 'Another title has that code.' },
} as const;

@ApiTags('Eligibility')
@Controller('v1/job-titles')
export class JobTitlesController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listJobTitles',
    summary: 'List job titles',
    description: 'An interview offers an employer only those that apply to it.',
    allow: 'signed-in',
    lists: JobTitleDto,
  })
  list(@Query() request: ListQuery): Listing<JobTitleDto> {
    return listRows(this.dataSource.createQueryBuilder(JobTitleEntity, 'title'), request, {
      sorts: { code: 'title.code' },
      present: (page) => page,
    });
  }

  @Post()
  @Operation({ ...MANAGING, id: 'createJobTitle', summary: 'Add a job title', status: 201, idempotent: true })
  create(@CurrentWrite() write: Write, @Body() title: NewJobTitleDto): Promise<JobTitleDto> {
    return this.writes.run(write, (tx) => this.save(tx, newId(), title));
  }

  @Put(':id')
  @Operation({
    ...MANAGING,
    id: 'replaceJobTitle',
    summary: 'Change a job title',
    description: 'Saved assessments do not change.',
  })
  replace(@CurrentWrite() write: Write, @IdParam() id: string, @Body() title: NewJobTitleDto): Promise<JobTitleDto> {
    return this.writes.run(write, async (tx) =>
      this.save(tx, found(await tx.findOneBy(JobTitleEntity, { id }), 'job title').id, title),
    );
  }

  @Delete(':id')
  @Operation({ id: 'deleteJobTitle', summary: 'Remove a job title', allow: 'employers.manage', status: 204 })
  async delete(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    await this.writes.run(write, async (tx) =>
      tx.remove(found(await tx.findOneBy(JobTitleEntity, { id }), 'job title')),
    );
  }

  private async save(
    tx: Transaction,
    id: string,
    { code, name, kind, employerTypes, employerNames = [], typeCode = null }: NewJobTitleDto,
  ): Promise<JobTitleDto> {
    refuseIfAny([
      ...unlessOneOf('kind', kind, codesOf(offered(this.rulebook, 'eligibility').positionKinds)),
      ...employerTypes.flatMap((type, index) =>
        unlessOneOf(`employerTypes[${index}]`, type, codesOf(this.rulebook.employerTypes)),
      ),
    ]);
    const title = { id, code, name, kind, employerTypes, employerNames, typeCode };
    await tx.save(JobTitleEntity, title).catch((error: unknown) => {
      throw violates(error, 'job_titles_code_key')
        ? conflict('job-title-exists', 'Another job title has that code. Choose another, or change that title.')
        : error;
    });
    return title;
  }
}
