import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In } from 'typeorm';
import { type Caller, reaches } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import { filterBy, type Listing, listRows } from '../../common/http/listing';
import { newId } from '../../common/ids';
import { unlessOneOf } from '../../common/messages/field-messages';
import { inWords } from '../../common/messages/message';
import { found, refuseIfAny } from '../../common/messages/problem';
import { groupBy, required } from '../../common/values/collections';
import { codesOf, Rulebook } from '../../rulebooks/model';
import { CommitRestrictions, NEW_EMPLOYER, restrictionOf } from './commit-restrictions.service';
import {
  type CommitRestrictionDto,
  EMPLOYER_SORTS,
  type EmployerDto,
  type EmployerQuery,
  type NewCommitRestrictionDto,
  type NewEmployerDto,
  ReportingProfileDto,
} from './employer.dto';
import { EmployerEntity, ReportingGroupEntity } from './employer.entity';
import { ReportingGroups } from './reporting-groups.service';

@Injectable()
export class Employers {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly groups: ReportingGroups,
    private readonly restrictions: CommitRestrictions,
    private readonly clock: Clock,
  ) {}

  async create(
    tx: Transaction,
    caller: Caller,
    { name, type, reportingGroups = [] }: NewEmployerDto,
  ): Promise<EmployerDto> {
    const placeOf = (index: number): string => `reportingGroups[${index}].`;
    refuseIfAny([
      ...unlessOneOf('type', type, codesOf(this.rulebook.employerTypes)),
      ...reportingGroups.flatMap((group, index) => this.groups.faultsIn(group, placeOf(index))),
    ]);
    const id = newId();
    await tx.insert(EmployerEntity, {
      id,
      name,
      type,
      commitRestriction: NEW_EMPLOYER,
      restrictedOn: this.clock.today(),
    });
    for (const [index, group] of reportingGroups.entries()) await this.groups.add(tx, id, group, placeOf(index));
    return this.get({ ...caller, employerId: id }, id, tx);
  }

  /** Throws a 404 unless the employer exists and is within the caller's reach. */
  async find(db: EntityManager, caller: Caller, id: string): Promise<EmployerEntity> {
    return found(reaches(caller, id) ? await db.findOneBy(EmployerEntity, { id }) : null, 'employer');
  }

  async idOf(db: EntityManager, name: string, type: string): Promise<string | undefined> {
    return (await db.findOneBy(EmployerEntity, { name, type }))?.id;
  }

  async get(caller: Caller, id: string, db = this.dataSource.manager): Promise<EmployerDto> {
    const [employer] = await this.present(db, [await this.find(db, caller, id)]);
    return required(employer, 'The employer');
  }

  list(caller: Caller, request: EmployerQuery): Listing<EmployerDto> {
    const rows = filterBy(this.dataSource.createQueryBuilder(EmployerEntity, 'employer'), {
      'employer.id': caller.employerId,
      'employer.type': request.type,
      '(employer.commitRestriction IS NOT NULL)': request.restricted,
    });
    if (request.search)
      rows.andWhere(
        '(strpos(lower(employer.name), lower(:search)) > 0 OR employer.id IN (SELECT employer_id FROM reporting_groups WHERE number = upper(:search)))',
        { search: request.search },
      );
    return listRows(rows, request, {
      sorts: EMPLOYER_SORTS,
      present: (page) => this.present(this.dataSource.manager, page),
    });
  }

  async restrict(
    tx: Transaction,
    caller: Caller,
    id: string,
    given: NewCommitRestrictionDto,
  ): Promise<CommitRestrictionDto> {
    await this.find(tx, caller, id);
    return this.restrictions.set(tx, id, given);
  }

  async changeProfile(tx: Transaction, caller: Caller, id: string, given: ReportingProfileDto): Promise<EmployerDto> {
    const before = await this.find(tx, caller, id);
    await tx.update(EmployerEntity, { id }, { id, ...given });
    for (const field of ['vendor', 'serviceOrganization'] as const) {
      if (given[field] !== undefined && given[field] !== before[field])
        await this.restrictions.impose(
          tx,
          id,
          `Your ${inWords(field)} has changed, so the agency must approve a test report.`,
        );
    }
    return this.get(caller, id, tx);
  }

  private async present(db: EntityManager, employers: EmployerEntity[]): Promise<EmployerDto[]> {
    const where = { employerId: In(employers.map(({ id }) => id)) };
    const groups = groupBy(
      await db.find(ReportingGroupEntity, { where, order: { number: 'ASC' } }),
      (group) => group.employerId,
    );
    return employers.map(({ id, name, type, commitRestriction, vendor, serviceOrganization, autoCommit }) => ({
      id,
      name,
      type,
      reportingGroups: groups.get(id) ?? [],
      commitRestriction: restrictionOf(commitRestriction),
      reportingProfile: { vendor, serviceOrganization, autoCommit },
    }));
  }
}
