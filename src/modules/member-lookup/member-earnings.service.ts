import { Injectable } from '@nestjs/common';
import { DataSource, type SelectQueryBuilder } from 'typeorm';
import type { Caller } from '../../common/access/caller';
import { filterBy, type Listing, listItems, listRows, withinReach } from '../../common/http/listing';
import { fieldRequired } from '../../common/messages/field-messages';
import { invalidRequest } from '../../common/messages/problem';
import { groupBy } from '../../common/values/collections';
import { yearOf } from '../../common/values/dates';
import { recordEvent } from '../audit';
import { LedgerEntryEntity, MemberEntity, presentName } from '../member-accounts';
import { ENTRY_SORTS, type LedgerEntryDto, type LedgerEntryQuery, presentEntry } from './dto/ledger-entry.dto';
import {
  EMPLOYEE_SORTS,
  type EmployeeTotalsDto,
  type EmployeeTotalsQuery,
  totalsOf,
  type YearTotalsDto,
  type YearTotalsQuery,
} from './dto/totals.dto';
import { Sights } from './sights.service';

const DATE_BY_BASIS = { earned: 'periodBegin', paid: 'paidDate' } as const;

/** The ledger, of which an employer sees only what it reported. */
@Injectable()
export class MemberEarnings {
  constructor(
    private readonly dataSource: DataSource,
    private readonly sights: Sights,
  ) {}

  async entries(caller: Caller, memberId: string, request: LedgerEntryQuery): Promise<Listing<LedgerEntryDto>> {
    const { member } = await this.sights.lookAt(caller, memberId, 'earnings');
    const rows = filterBy(this.ledger(caller, request), {
      'entry.memberId': memberId,
      'entry.status': request.status,
      'entry.discrepancy': request.discrepancy,
      "to_char(entry.periodBegin, 'YYYY-MM')": request.period,
    });
    return listRows(rows, request, {
      sorts: ENTRY_SORTS,
      unique: 'entry.sequence',
      present: (page) => page.map((entry) => presentEntry(entry, member.facts)),
    });
  }

  async byYear(caller: Caller, memberId: string, request: YearTotalsQuery): Promise<Listing<YearTotalsDto>> {
    await this.sights.lookAt(caller, memberId, 'earnings');
    const entries = await filterBy(this.ledger(caller, request), { 'entry.memberId': memberId }).getMany();
    const years = [...groupBy(entries, (entry) => yearOf(entry[DATE_BY_BASIS[request.basis ?? 'earned']]))].sort(
      ([a], [b]) => a - b,
    );
    return listItems(
      years.map(([year, own]) => ({ year, ...totalsOf(own) })),
      request,
    );
  }

  byEmployee(caller: Caller, request: EmployeeTotalsQuery): Listing<EmployeeTotalsDto> {
    const employerId = caller.employerId ?? request.employerId;
    if (!employerId)
      throw invalidRequest([
        fieldRequired({
          field: 'employerId',
          label: 'employer',
          expected: 'the id of the employer whose people to list',
        }),
      ]);
    const employees = this.dataSource
      .createQueryBuilder(MemberEntity, 'member')
      .where('member.id IN (SELECT member_id FROM employments WHERE employer_id = :employerId)', { employerId });

    const present = async (rows: MemberEntity[]): Promise<EmployeeTotalsDto[]> => {
      const page = (await this.sights.of(caller, rows)).map(({ member }) => member);
      const ids = page.map(({ id }) => id);
      await recordEvent(
        this.dataSource.manager,
        caller,
        ...ids.map(
          (id) =>
            ({
              action: 'viewed',
              subject: 'member',
              subjectId: id,
              memberId: id,
              details: { part: 'totals' },
            }) as const,
        ),
      );
      const year = `extract(year FROM entry.${DATE_BY_BASIS[request.basis ?? 'earned']})`;
      const entries = await filterBy(this.ledger(caller, { employerId }), { [year]: request.year })
        .andWhere('entry.memberId = ANY(:ids)', { ids })
        .getMany();
      const byMember = groupBy(entries, (entry) => entry.memberId);
      return page.map((member) => ({
        memberId: member.id,
        name: presentName(member),
        ...totalsOf(byMember.get(member.id) ?? []),
      }));
    };
    return listRows(employees, request, { sorts: EMPLOYEE_SORTS, present });
  }

  private ledger(caller: Caller, request: { employerId?: string }): SelectQueryBuilder<LedgerEntryEntity> {
    return withinReach(this.dataSource.createQueryBuilder(LedgerEntryEntity, 'entry'), caller, request);
  }
}
