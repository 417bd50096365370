import { Body, Controller, Get, Put, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { IdField, TextField } from '../../common/http/fields';
import { type Listing, ListQuery, listRows } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { found } from '../../common/messages/problem';
import { PublicationEntity } from './parameter.entity';

@ApiSchema({ name: 'PublicationLink' })
class PublicationLinkDto {
  @TextField('Its title.', 'Independent Contractor Status Questionnaire', { maxLength: 200 })
  title!: string;

  @TextField('Where to find it.', 'https://www.example.gov/forms/contractor.pdf', {
    format: { pattern: /^https:\/\/[^\s<>\x22]+$/, expected: 'an address that begins with https://' },
  })
  url!: string;
}

@ApiSchema({ name: 'Publication' })
export class PublicationDto extends PublicationLinkDto {
  @IdField("The publication's id.")
  id!: string;

  @TextField('What the rules know it by.', 'contractor-questionnaire')
  code!: string;
}

@ApiTags('Help')
@Controller('v1/publications')
export class PublicationsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listPublications',
    summary: "List the agency's forms and guides",
    allow: 'signed-in',
    lists: PublicationDto,
  })
  list(@Query() request: ListQuery): Listing<PublicationDto> {
    return listRows(this.dataSource.createQueryBuilder(PublicationEntity, 'publication'), request, {
      sorts: { code: 'publication.code' },
      present: (page) => page,
    });
  }

  @Put(':id')
  @Operation({
    id: 'setPublicationLink',
    summary: "Change a publication's title or address",
    allow: 'employers.manage',
    returns: PublicationDto,
  })
  change(
    @CurrentWrite() write: Write,
    @IdParam() id: string,
    @Body() link: PublicationLinkDto,
  ): Promise<PublicationDto> {
    return this.writes.run(write, async (tx) =>
      tx.save(Object.assign(found(await tx.findOneBy(PublicationEntity, { id }), 'publication'), link)),
    );
  }
}
