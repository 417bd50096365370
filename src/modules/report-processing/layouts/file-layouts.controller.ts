import { Body, Controller, Delete, Get, Param, Put, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { BooleanField, IntegerField, ObjectField, TextField } from '../../../common/http/fields';
import { Listing, listItems, ListQuery } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { newId } from '../../../common/ids';
import { fieldInvalid, unlessOneOf } from '../../../common/messages/field-messages';
import type { Message } from '../../../common/messages/message';
import { found, refuseIfAny } from '../../../common/messages/problem';
import { distinct } from '../../../common/values/collections';
import { type RecordLayout, Rulebook } from '../../../rulebooks/model';
import { FileLayoutEntity, layoutChanges } from './file-layout.entity';

@ApiSchema({ name: 'LayoutField' })
class LayoutFieldDto {
  @TextField('The field, or null for characters that are ignored.', 'ssn', { nullable: true })
  field!: string | null;
  @IntegerField('Its width in a fixed-width file. Each field begins where the one before ends.', 9, {
    min: 1,
    max: 1000,
  })
  width!: number;
}

@ApiSchema({ name: 'NewFileLayout' })
class NewFileLayoutDto {
  @ObjectField('The fields in order. An optional one may be left out.', LayoutFieldDto, { list: true })
  fields!: LayoutFieldDto[];
}

@ApiSchema({ name: 'FileLayout' })
class FileLayoutDto extends NewFileLayoutDto {
  @TextField('The kind of record.', 'B')
  record!: string;
  @BooleanField('The agency has replaced the shipped layout.')
  replaced!: boolean;
}

function faultsIn({ fields: shipped }: RecordLayout, given: LayoutFieldDto[]): Message[] {
  const names = given.flatMap(({ field }) => field ?? []);
  const [first] = Object.entries(shipped);
  const invalid = (expected: string): Message[] => [
    fieldInvalid({ field: 'fields', label: 'list of fields', expected }),
  ];
  return [
    ...given.flatMap(({ field }, index) =>
      field === null ? [] : unlessOneOf(`fields[${index}].field`, field, Object.keys(shipped)),
    ),
    ...Object.entries(shipped).flatMap(([name, { required }]) =>
      required && !names.includes(name) ? invalid(`${name} among them`) : [],
    ),
    ...(distinct(names).length < names.length ? invalid('each field once') : []),
    ...(given[0]?.field === first?.[0] && given[0]?.width === first?.[1].width
      ? []
      : invalid(`${first?.[0] ?? ''} first, at its shipped width`)),
  ];
}

@ApiTags('Data maps')
@Controller('v1/file-layouts')
export class FileLayoutsController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listFileLayouts',
    summary: "List the records of the agency's own file format",
    allow: 'signed-in',
    lists: FileLayoutDto,
  })
  async list(@Query() request: ListQuery): Promise<Listing<FileLayoutDto>> {
    const changes = await layoutChanges(this.dataSource.manager);
    const layouts = [...this.rulebook.layouts].map(([record, { fields }]) => ({
      record,
      replaced: changes.has(record),
      fields: [...(changes.get(record) ?? Object.entries(fields).map(([field, { width }]) => ({ field, width })))],
    }));
    return listItems(layouts, request);
  }

  @Put(':record')
  @Operation({
    id: 'replaceFileLayout',
    summary: "Replace the order and widths of a record's fields",
    description: "It applies to every employer's files from then on.",
    allow: 'parameters.manage',
    returns: FileLayoutDto,
  })
  replace(
    @CurrentWrite() write: Write,
    @Param('record') record: string,
    @Body() { fields }: NewFileLayoutDto,
  ): Promise<FileLayoutDto> {
    refuseIfAny(faultsIn(found(this.rulebook.layouts.get(record), 'record'), fields));
    return this.writes.run(write, async (tx) => {
      await tx
        .createQueryBuilder()
        .insert()
        .into(FileLayoutEntity)
        .values({ id: newId(), record, fields })
        .orUpdate(['fields'], ['record'])
        .execute();
      return { record, replaced: true, fields };
    });
  }

  @Delete(':record')
  @Operation({
    id: 'restoreFileLayout',
    summary: 'Go back to the shipped layout of a record',
    allow: 'parameters.manage',
    status: 204,
  })
  async restore(@CurrentWrite() write: Write, @Param('record') record: string): Promise<void> {
    found(this.rulebook.layouts.get(record), 'record');
    await this.writes.run(write, (tx) => tx.delete(FileLayoutEntity, { record }));
  }
}
