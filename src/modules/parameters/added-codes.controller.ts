import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { query } from '../../common/database/sql';
import { EnumField, IdField, TextField } from '../../common/http/fields';
import { Listing, ListQuery, listRows } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { newId } from '../../common/ids';
import { unlessOneOf } from '../../common/messages/field-messages';
import { conflict, refuseIfAny } from '../../common/messages/problem';
import { type AddedCode, codesOf, Rulebook } from '../../rulebooks/model';
import { AddedCodeEntity } from './parameter.entity';

const CODE = { format: { pattern: /^[A-Z][A-Z\d]{1,9}$/, expected: 'two to ten capitals and digits' } };

@ApiSchema({ name: 'NewAddedCode' })
class NewAddedCodeDto {
  @EnumField('A plan code, or a kind of pay.', 'ExtensibleList', ['plan', 'status']) list!: AddedCode['list'];

  @TextField('The code.', 'LOCEMS', CODE) code!: string;

  @TextField('What it stands for.', 'Emergency medical staff', { maxLength: 200 }) meaning!: string;

  @TextField('The built-in code whose rules it follows. A plan still needs rates of its own.', 'LOCG', CODE)
  like!: string;
}

@ApiSchema({ name: 'AddedCode' })
class AddedCodeDto extends NewAddedCodeDto {
  @IdField("The code's id.") id!: string;
}

@ApiTags('Rates and limits')
@Controller('v1/added-codes')
export class AddedCodesController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listAddedCodes',
    summary: 'List the plan codes and kinds of pay that staff have added',
    allow: 'signed-in',
    lists: AddedCodeDto,
  })
  list(@Query() request: ListQuery): Listing<AddedCodeDto> {
    return listRows(this.dataSource.createQueryBuilder(AddedCodeEntity, 'added'), request, {
      sorts: { code: 'added.code' },
      present: (page) => page,
    });
  }

  @Post()
  @Operation({
    id: 'createAddedCode',
    summary: 'Add a plan code or a kind of pay',
    description: 'It cannot be removed, since the ledger may come to rely on it.',
    allow: 'parameters.manage',
    status: 201,
    returns: AddedCodeDto,
    idempotent: true,
    problems: { 409: 'The code exists, or the rulebook takes no additions to that list.' },
  })
  add(@CurrentWrite() write: Write, @Body() given: NewAddedCodeDto): Promise<AddedCodeDto> {
    const { list, code, like } = given;
    if (!this.rulebook.reporting.extensibleLists.includes(list))
      throw conflict('not-in-rulebook', `The ${this.rulebook.id} rulebook's list of ${list} codes is fixed.`);
    const builtIn = codesOf(this.rulebook.codeLists[list] ?? []);
    refuseIfAny(unlessOneOf('like', like, builtIn));
    return this.writes.run(write, async (tx) => {
      await query(tx, 'LOCK added_codes IN EXCLUSIVE MODE');
      if (builtIn.includes(code) || (await tx.existsBy(AddedCodeEntity, { list, code })))
        throw conflict('code-exists', `${code} is already in that list.`);
      return tx.save(AddedCodeEntity, { id: newId(), ...given });
    });
  }
}
