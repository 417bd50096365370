import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { IdField, TextField } from '../../common/http/fields';
import { filterBy, type Listing, ListQuery, listRows } from '../../common/http/listing';
import { Operation } from '../../common/http/operation';
import { IdParam } from '../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../common/http/writes';
import { newId } from '../../common/ids';
import { found } from '../../common/messages/problem';
import { foldName } from '../../common/text/fold';
import { mapNullable } from '../../common/values/collections';
import { CityEntity } from './parameter.entity';

@ApiSchema({ name: 'NewCity' })
class NewCityDto {
  @TextField("The city's name.", 'Olympia', { maxLength: 35 })
  name!: string;
}

@ApiSchema({ name: 'City' })
class CityDto extends NewCityDto {
  @IdField("The city's id.")
  id!: string;
}

class CityQuery extends ListQuery {
  @TextField('Only this city. Case and punctuation do not matter.', 'Olympia', { optional: true })
  name?: string;
}

const present = ({ id, name }: CityEntity): CityDto => ({ id, name });

@ApiTags('Rates and limits')
@Controller('v1/cities')
export class CitiesController {
  constructor(
    private readonly dataSource: DataSource,
    private readonly writes: Writes,
  ) {}

  @Get()
  @Operation({
    id: 'listCities',
    summary: "List the state's cities",
    description: 'An address in the state with any other city gets a warning.',
    allow: 'signed-in',
    lists: CityDto,
  })
  list(@Query() request: CityQuery): Listing<CityDto> {
    const rows = filterBy(this.dataSource.createQueryBuilder(CityEntity, 'city'), {
      'city.foldedName': mapNullable(request.name, foldName),
    });
    return listRows(rows, request, { sorts: { name: 'city.foldedName' }, present: (page) => page.map(present) });
  }

  @Post()
  @Operation({
    id: 'createCity',
    summary: 'Add a city',
    description: 'Adding one that is listed answers with that one.',
    allow: 'employers.manage',
    status: 201,
    returns: CityDto,
    idempotent: true,
  })
  add(@CurrentWrite() write: Write, @Body() { name }: NewCityDto): Promise<CityDto> {
    const foldedName = foldName(name);
    return this.writes.run(write, async (tx) => {
      await tx
        .createQueryBuilder()
        .insert()
        .into(CityEntity)
        .values({ id: newId(), name, foldedName })
        .orIgnore()
        .execute();
      return present(await tx.findOneByOrFail(CityEntity, { foldedName }));
    });
  }

  @Delete(':id')
  @Operation({ id: 'deleteCity', summary: 'Remove a city', allow: 'employers.manage', status: 204 })
  async delete(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    await this.writes.run(write, async (tx) => tx.remove(found(await tx.findOneBy(CityEntity, { id }), 'city')));
  }
}
