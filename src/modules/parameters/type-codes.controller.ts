import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { IdField, TextField } from '../../common/http/fields';
import { Listing, ListQuery, listRows } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { newId } from '../../common/ids';
import { conflict, found } from '../../common/messages/problem';
import { TYPE_CODE } from '../../rulebooks/model';
import { TypeCodeEntity } from './parameter.entity';

@ApiSchema({ name: 'NewTypeCode' })
class NewTypeCodeDto {
  @TextField('The code.', '30', { format: TYPE_CODE })
  code!: string;
  @TextField('The kind of employer or work that it stands for.', 'Classified school employee', { maxLength: 200 })
  meaning!: string;
}

@ApiSchema({ name: 'TypeCode' })
class TypeCodeDto extends NewTypeCodeDto {
  @IdField("The type code's id.")
  id!: string;
}

@ApiTags('Rates and limits')
@Controller('v1/type-codes')
export class TypeCodesController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listTypeCodes',
    summary: 'List type codes',
    description: 'A report with any other gets one warning.',
    allow: 'signed-in',
    lists: TypeCodeDto,
  })
  list(@Query() request: ListQuery): Listing<TypeCodeDto> {
    return listRows(this.dataSource.createQueryBuilder(TypeCodeEntity, 'type'), request, {
      sorts: { code: 'type.code' },
      present: (page) => page,
    });
  }

  @Post()
  @Operation({
    id: 'createTypeCode',
    summary: 'Add a type code',
    problems: { 409: 'The code is already listed.' },
    allow: 'employers.manage',
    status: 201,
    returns: TypeCodeDto,
    idempotent: true,
  })
  add(@CurrentWrite() write: Write, @Body() { code, meaning }: NewTypeCodeDto): Promise<TypeCodeDto> {
    return this.writes.run(write, async (tx) => {
      if (await tx.existsBy(TypeCodeEntity, { code }))
        throw conflict(
          'already-listed',
          `Type code ${code} is already listed. To change its meaning, remove it first.`,
        );
      return tx.save(TypeCodeEntity, { id: newId(), code, meaning });
    });
  }

  @Delete(':id')
  @Operation({ id: 'deleteTypeCode', summary: 'Remove a type code', allow: 'employers.manage', status: 204 })
  async delete(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    await this.writes.run(write, async (tx) =>
      tx.remove(found(await tx.findOneBy(TypeCodeEntity, { id }), 'type code')),
    );
  }
}
