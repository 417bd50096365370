import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Caller, reaches } from '../../common/access/caller';
import { SsnVault } from '../../common/crypto/ssn-vault';
import { filterBy, type Listing, listRows, withinReach } from '../../common/http/listing';
import { fieldRequired } from '../../common/messages/field-messages';
import { found, invalidRequest } from '../../common/messages/problem';
import { foldName } from '../../common/text/fold';
import { mapNullable } from '../../common/values/collections';
import { formatFraction, sumFractions } from '../../common/values/fraction';
import {
  EmploymentEntity,
  LedgerEntryEntity,
  MemberEntity,
  MembershipEntity,
  ServiceCreditEntity,
} from '../member-accounts';
import { recordEvent, recordMemberView } from '../audit';
import { ENTRY_SORTS, type LedgerEntryDto, type LedgerEntryQuery, presentEntry } from './ledger-entry.dto';
import { MEMBER_SORTS, type MemberDto, type MemberMatchDto, type MemberSearchDto } from './member.dto';

@Injectable()
export class MemberLookup {
  constructor(
    private readonly dataSource: DataSource,
    private readonly ssns: SsnVault,
  ) {}

  search(caller: Caller, request: MemberSearchDto): Listing<MemberMatchDto> {
    const { ssn, firstName, lastName, ssnLastFour, birthDate } = request;
    if (!ssn && !(lastName && (firstName ?? ssnLastFour))) {
      const expected = 'an SSN, or a last name with either a first name or the last four digits';
      throw invalidRequest([fieldRequired({ field: 'ssn', label: 'SSN or name', expected })]);
    }
    const rows = filterBy(this.dataSource.createQueryBuilder(MemberEntity, 'member'), {
      'member.ssnHash': mapNullable(ssn, (digits) => this.ssns.hash(digits)),
      'member.ssnLastFourHash': mapNullable(ssnLastFour, (digits) => this.ssns.hashLastFour(digits)),
      'member.foldedFirstName': mapNullable(firstName, foldName),
      'member.foldedLastName': mapNullable(lastName, foldName),
      'member.birthDate': birthDate,
    });
    return listRows(rows, request, {
      sorts: MEMBER_SORTS,
      present: async (page) => {
        await recordEvent(
          this.dataSource.manager,
          caller,
          ...page.map(({ id }) => ({ action: 'found', subject: 'member', subjectId: id, memberId: id }) as const),
        );
        return page.map((member) => this.match(member));
      },
    });
  }

  async get(caller: Caller, memberId: string): Promise<MemberDto> {
    const db = this.dataSource.manager;
    const member = found(await db.findOneBy(MemberEntity, { id: memberId }), 'member');
    const memberships = await db.find(MembershipEntity, { where: { memberId }, order: { entryDate: 'ASC' } });
    const employments = await db.find(EmploymentEntity, { where: { memberId }, order: { beginDate: 'ASC' } });
    await recordMemberView(db, caller, memberId, 'account');
    const credits = await db.findBy(ServiceCreditEntity, { memberId });
    return {
      ...this.match(member),
      memberships: memberships.map(({ id, system, plan, entryDate, planChoice, planChoiceDate }) => {
        const months = sumFractions(credits.filter((credit) => credit.membershipId === id));
        return { system, plan, entryDate, planChoice, planChoiceDate, serviceCreditMonths: formatFraction(months) };
      }),
      employments: employments
        .filter((employment) => reaches(caller, employment.employerId))
        .map(({ memberId: _member, membershipPeriodId, reportingGroupId, ...employment }) => employment),
    };
  }

  async earnings(caller: Caller, memberId: string, request: LedgerEntryQuery): Promise<Listing<LedgerEntryDto>> {
    found(await this.dataSource.manager.findOneBy(MemberEntity, { id: memberId }), 'member');
    await recordMemberView(this.dataSource.manager, caller, memberId, 'earnings');
    const rows = filterBy(
      withinReach(this.dataSource.createQueryBuilder(LedgerEntryEntity, 'entry'), caller, request),
      {
        'entry.memberId': memberId,
        "to_char(entry.periodBegin, 'YYYY-MM')": request.period,
      },
    );
    return listRows(rows, request, {
      sorts: ENTRY_SORTS,
      unique: 'entry.sequence',
      present: (page) => page.map(presentEntry),
    });
  }

  private match({ id, firstName, middleName, lastName, birthDate, sealedSsn }: MemberEntity): MemberMatchDto {
    return { id, firstName, middleName, lastName, birthDate, ssnLastFour: this.ssns.lastFour(sealedSsn) };
  }
}
