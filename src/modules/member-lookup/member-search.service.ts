import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../common/access/caller';
import { SsnVault } from '../../common/crypto/ssn-vault';
import { selectList } from '../../common/database/bulk';
import { query } from '../../common/database/sql';
import { listItems, type Listing } from '../../common/http/listing';
import { fieldRequired } from '../../common/messages/field-messages';
import { invalidRequest, Problem } from '../../common/messages/problem';
import { foldName } from '../../common/text/fold';
import { compareText, mapNullable } from '../../common/values/collections';
import { recordEvent } from '../audit';
import { MemberEntity } from '../member-accounts';
import type { MATCH_SORTS, MemberMatchDto, MemberSearchDto } from './dto/search.dto';
import { Sights } from './sights.service';

export const MOST_MATCHES = 50;

function sorted(matches: MemberMatchDto[], sort = 'lastName'): MemberMatchDto[] {
  const field = sort.replace('-', '') as (typeof MATCH_SORTS)[number];
  const keyOf = (match: MemberMatchDto): string =>
    [match[field], match.lastName, match.firstName, match.id].map((part) => foldName(part ?? '')).join(' ');
  const ascending = matches.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));
  return sort.startsWith('-') ? ascending.reverse() : ascending;
}

/** Finds a person whom the caller can already identify. It is no way to browse. */
@Injectable()
export class MemberSearch {
  constructor(
    private readonly dataSource: DataSource,
    private readonly ssns: SsnVault,
    private readonly sights: Sights,
  ) {}

  async search(caller: Caller, request: MemberSearchDto): Promise<Listing<MemberMatchDto>> {
    const members = await this.matching(request);
    if (members.length > MOST_MATCHES) {
      throw new Problem(
        422,
        'too-many-matches',
        `More than ${MOST_MATCHES} people match. Add the birth date or the last four digits of the SSN.`,
      );
    }
    await recordEvent(
      this.dataSource.manager,
      caller,
      ...members.map(({ id }) => ({ action: 'found', subject: 'member', subjectId: id, memberId: id }) as const),
    );
    const matches = (await this.sights.of(caller, members)).map((sight) => this.sights.identify(sight));
    return listItems(sorted(matches, request.sort), request);
  }

  private matching({
    ssn,
    firstName = '',
    lastName = '',
    ssnLastFour,
    birthDate,
  }: MemberSearchDto): Promise<MemberEntity[]> {
    const [first, last] = [foldName(firstName), foldName(lastName)];
    if (!ssn && !(last && (first || ssnLastFour))) {
      const expected = 'an SSN, or a last name with either a first name or the last four digits';
      throw invalidRequest([fieldRequired({ field: 'ssn', label: 'SSN or name', expected })]);
    }
    const criteria = Object.entries({
      ssn_hash: mapNullable(ssn, (digits) => this.ssns.hash(digits)),
      ssn_last_four_hash: mapNullable(ssnLastFour, (digits) => this.ssns.hashLastFour(digits)),
      folded_first_name: first,
      folded_last_name: last,
      birth_date: birthDate,
    }).filter(([, value]) => value);
    const db = this.dataSource.manager;
    const where = criteria.map(([column], index) => `${column} = $${index + 1}`).join(' AND ');
    return query(
      db,
      `SELECT ${selectList(db, MemberEntity, 'm')} FROM members m WHERE ${where} LIMIT ${MOST_MATCHES + 1}`,
      criteria.map(([, value]) => value),
    );
  }
}
