import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { type Caller, employerOf, ownedBy } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { Keyring } from '../../../common/crypto/keyring';
import { type ProtectedSsn, SsnVault } from '../../../common/crypto/ssn-vault';
import type { Transaction } from '../../../common/database/sql';
import { EmployerListQuery, Listing, listRows, withinReach } from '../../../common/http/listing';
import { newId } from '../../../common/ids';
import { fieldInvalid } from '../../../common/messages/field-messages';
import { invalidRequest, type Problem } from '../../../common/messages/problem';
import { mapNullable } from '../../../common/values/collections';
import { monthsAfter } from '../../../common/values/dates';
import { maskLongNumbers } from '../../../common/values/ssn';
import { lockEmployer, ReportingGroups } from '../../employers';
import { employeesOf } from '../../member-accounts';
import { type Directory, labelFor, nameIdentity, numberIdentity } from '../reading/people';
import { EmployerDirectory, type Link } from './directory';
import { EmployeeLinkDto, NewEmployeeLinkDto } from './employee-link.dto';
import { EmployeeLinkEntity } from './employee-link.entity';

/** Someone who left longer ago than this is not who a name in today's payroll means. */
const MONTHS_A_NAME_IS_KEPT = 24;

const invalid = (field: string, expected: string): Problem =>
  invalidRequest([fieldInvalid({ field, label: 'link', expected })]);

/** Remembers who the people are that an employer's files name without a whole SSN. */
@Injectable()
export class EmployeeLinksService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly groups: ReportingGroups,
    private readonly keyring: Keyring,
    private readonly ssns: SsnVault,
    private readonly clock: Clock,
  ) {}

  async save(tx: Transaction, caller: Caller, links: readonly NewEmployeeLinkDto[]): Promise<EmployeeLinkDto[]> {
    const employerId = employerOf(caller);
    await lockEmployer(tx, employerId);
    const saved = new Map<string, EmployeeLinkEntity>();
    for (const [index, given] of links.entries()) {
      const field = `links[${index}]`;
      const { key, label } = this.identityOf(employerId, given, field);
      const leftOutOf =
        given.leftOutOf === undefined ? '' : (await this.groups.named(tx, caller, given.leftOutOf)).number;
      const { ssnHash = null, sealedSsn = null } = (await this.personOf(tx, employerId, given, field)) ?? {};
      if (saved.has(key + leftOutOf)) throw invalid(field, 'each number or name once');
      // Saying who someone is undoes leaving them out.
      await tx.delete(EmployeeLinkEntity, { employerId, key, ...(leftOutOf !== '' && { leftOutOf }) });
      const id = newId();
      await tx.insert(EmployeeLinkEntity, {
        id,
        employerId,
        key,
        label,
        leftOutOf,
        ssnHash,
        sealedSsn,
        createdBy: caller.id,
      });
      saved.set(key + leftOutOf, await tx.findOneByOrFail(EmployeeLinkEntity, { id }));
    }
    return this.present(tx, [...saved.values()]);
  }

  list(caller: Caller, request: EmployerListQuery): Listing<EmployeeLinkDto> {
    const rows = withinReach(this.dataSource.createQueryBuilder(EmployeeLinkEntity, 'link'), caller, request);
    return listRows(rows, request, {
      sorts: { label: 'link.label' },
      present: (page) => this.present(this.dataSource.manager, page),
    });
  }

  async delete(tx: Transaction, caller: Caller, id: string): Promise<void> {
    ownedBy(caller, await tx.findOneBy(EmployeeLinkEntity, { id }), 'link');
    await tx.delete(EmployeeLinkEntity, { id });
  }

  /** Without `withNames`, the employer's people are not read, and only the links can be looked up. */
  async directoryOf(employerId: string, withNames: boolean, alsoLeftOut: readonly Link[] = []): Promise<Directory> {
    const db = this.dataSource.manager;
    const stored = await db.findBy(EmployeeLinkEntity, { employerId });
    const linked = new Set(stored.map(({ ssnHash }) => ssnHash));
    const links = stored.map(({ key, leftOutOf, sealedSsn }) => ({
      key,
      leftOutOf,
      ssn: () => mapNullable(sealedSsn, (sealed) => this.ssns.reveal(sealed)) ?? undefined,
    }));
    const groups = await this.groups.ofEmployer(db, employerId);
    const since = monthsAfter(this.clock.today(), -MONTHS_A_NAME_IS_KEPT);
    const employees = (withNames ? await employeesOf(db, employerId, { employedSince: since }) : []).map((employee) => {
      let ssn: string | undefined;
      const reportingGroups = groups
        .filter(({ id }) => employee.reportingGroupIds.includes(id))
        .map(({ number }) => number);
      return {
        ...employee,
        reportingGroups,
        isLinked: linked.has(employee.ssnHash),
        ssn: (): string => (ssn ??= this.ssns.reveal(employee.sealedSsn)),
      };
    });
    return new EmployerDirectory((identity) => this.keyOf(employerId, identity), [...links, ...alsoLeftOut], employees);
  }

  private keyOf(employerId: string, identity: string): string {
    return this.keyring.hash('employee-link', `${employerId} ${identity}`);
  }

  private identityOf(employerId: string, given: NewEmployeeLinkDto, field: string): { key: string; label: string } {
    const { employeeNumber = '', name = '', ssnLastFour, key, label } = given;
    if (key && label && !employeeNumber && !name) return { key, label: maskLongNumbers(label) };
    if (key ?? !(employeeNumber || name))
      throw invalid(field, 'an employeeNumber or a name, or else a key with its label');
    const identity = employeeNumber ? numberIdentity(employeeNumber) : nameIdentity(name, ssnLastFour);
    return { key: this.keyOf(employerId, identity), label: labelFor({ employeeNumber, name }, ssnLastFour) };
  }

  private async personOf(
    db: EntityManager,
    employerId: string,
    given: NewEmployeeLinkDto,
    field: string,
  ): Promise<ProtectedSsn | undefined> {
    const { ssn, memberId, leftOutOf, name, employeeNumber } = given;
    if ([ssn, memberId, leftOutOf].filter(Boolean).length !== 1)
      throw invalid(field, 'exactly one of ssn, memberId and leftOutOf');
    if (leftOutOf) return undefined;
    const person = ssn === undefined ? undefined : this.ssns.protect(ssn);
    if (person && (employeeNumber ?? !name)) return person;
    const [employee] = await employeesOf(db, employerId, person ? { ssnHashes: [person.ssnHash] } : { memberId });
    if (!employee)
      throw invalid(`${field}.${ssn ? 'ssn' : 'memberId'}`, 'one of your own people. Enroll someone new first');
    return employee;
  }

  private async present(db: EntityManager, links: readonly EmployeeLinkEntity[]): Promise<EmployeeLinkDto[]> {
    const employees = new Map<string, { memberId: string; firstName: string; lastName: string }>();
    for (const employerId of new Set(links.map((link) => link.employerId))) {
      const ssnHashes = links.flatMap((link) => (link.employerId === employerId ? (link.ssnHash ?? []) : []));
      for (const each of await employeesOf(db, employerId, { ssnHashes }))
        employees.set(employerId + each.ssnHash, each);
    }
    return links.map(({ id, employerId, label, leftOutOf, ssnHash, sealedSsn, createdAt }) => {
      const employee = employees.get(employerId + (ssnHash ?? ''));
      return {
        id,
        employerId,
        label,
        memberId: employee?.memberId ?? null,
        name: employee ? `${employee.firstName} ${employee.lastName}`.trim() : null,
        ssnLastFour: mapNullable(sealedSsn, (sealed) => this.ssns.lastFour(sealed)),
        leftOutOf: leftOutOf || null,
        createdAt: createdAt.toISOString(),
      };
    });
  }
}
