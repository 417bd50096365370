import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Caller, employerOf, ownedBy } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import { EmployerListQuery, Listing, listItems, ListQuery, listRows, withinReach } from '../../common/http/listing';
import type { Precondition } from '../../common/http/revisions';
import { newId } from '../../common/ids';
import { refuseIfAny } from '../../common/messages/problem';
import { isSameData } from '../../rulebooks/model';
import { DataMapDto, NewDataMapDto } from './dto/data-map.dto';
import { DataMapEntity } from './data-map.entity';
import { faultsInMap } from './map-faults';

const present = ({
  mapId,
  version,
  employerId,
  name,
  definition,
  unapprovedSince,
  createdAt,
}: DataMapEntity): DataMapDto => ({
  id: mapId,
  version,
  employerId,
  name,
  definition,
  approved: unapprovedSince === null,
  createdAt: createdAt.toISOString(),
});

@Injectable()
export class DataMapsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly clock: Clock,
  ) {}

  async create(tx: Transaction, caller: Caller, given: NewDataMapDto): Promise<DataMapDto> {
    const employerId = employerOf(caller);
    return this.save(tx, caller, { mapId: newId(), version: 1, employerId }, given);
  }

  /** Sending the map as it stands makes no new version, and so needs no approval. */
  async replace(
    tx: Transaction,
    caller: Caller,
    mapId: string,
    precondition: Precondition,
    given: NewDataMapDto,
  ): Promise<DataMapDto> {
    const latest = await this.retire(tx, caller, mapId);
    precondition(latest.version);
    if (!isSameData(latest.definition, given.definition))
      return this.save(tx, caller, { mapId, employerId: latest.employerId, version: latest.version + 1 }, given);
    await tx.update(DataMapEntity, { id: latest.id }, { inUse: true, name: given.name });
    return present({ ...latest, name: given.name });
  }

  /** Its versions are kept, since the files that they read are. */
  async retire(tx: Transaction, caller: Caller, mapId: string): Promise<DataMapEntity> {
    await tx.findOne(DataMapEntity, { where: { mapId, version: 1 }, lock: { mode: 'for_no_key_update' } });
    const latest = ownedBy(caller, await tx.findOneBy(DataMapEntity, { mapId, inUse: true }), 'data map');
    await tx.update(DataMapEntity, { id: latest.id }, { inUse: false });
    return latest;
  }

  async get(caller: Caller, mapId: string): Promise<DataMapDto> {
    return present(
      ownedBy(caller, await this.dataSource.manager.findOneBy(DataMapEntity, { mapId, inUse: true }), 'data map'),
    );
  }

  list(caller: Caller, request: EmployerListQuery): Listing<DataMapDto> {
    const rows = withinReach(
      this.dataSource.createQueryBuilder(DataMapEntity, 'map').where('map.inUse'),
      caller,
      request,
    );
    return listRows(rows, request, { sorts: { name: 'map.name' }, present: (page) => page.map(present) });
  }

  async versions(caller: Caller, mapId: string, request: ListQuery): Promise<Listing<DataMapDto>> {
    const versions = await this.dataSource.manager.find(DataMapEntity, {
      where: { mapId },
      order: { version: 'DESC' },
    });
    ownedBy(caller, versions[0] ?? null, 'data map');
    return listItems(versions.map(present), request);
  }

  private async save(
    tx: Transaction,
    caller: Caller,
    which: Pick<DataMapEntity, 'mapId' | 'version' | 'employerId'>,
    { name, definition }: NewDataMapDto,
  ): Promise<DataMapDto> {
    refuseIfAny(faultsInMap(definition));
    const id = newId();
    const unapprovedSince = this.clock.today();
    await tx.insert(DataMapEntity, {
      id,
      ...which,
      name,
      definition,
      inUse: true,
      unapprovedSince,
      createdBy: caller.id,
    });
    return present(await tx.findOneByOrFail(DataMapEntity, { id }));
  }
}
