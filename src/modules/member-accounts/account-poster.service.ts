import { Injectable } from '@nestjs/common';
import type { ObjectType } from 'typeorm';
import { type ProtectedSsn, SsnVault } from '../../common/crypto/ssn-vault';
import { copyInto, updateAll } from '../../common/database/bulk';
import type { Transaction } from '../../common/database/sql';
import { foldName } from '../../common/text/fold';
import { required } from '../../common/values/collections';
import type { Change, Changes, Member } from '../../rulebooks/model';
import { EmploymentEntity } from './entities/employment.entity';
import { LedgerEntryEntity } from './entities/ledger-entry.entity';
import { MemberEntity } from './entities/member.entity';
import { MembershipEntity, MembershipPeriodEntity, ServiceCreditEntity } from './entities/membership.entity';

export interface Posting {
  changes: Changes;
  /** Needed only when the changes create the member. */
  ssn?: ProtectedSsn;
}

export interface PostingSource {
  reportId: string;
  postedBy: string;
}

async function write<Row extends object>(
  tx: Transaction,
  entity: ObjectType<Row>,
  changes: Change<Partial<Row>>[],
): Promise<void> {
  await copyInto(
    tx,
    entity,
    changes.filter(({ before }) => !before).map(({ after }) => after),
  );
  await updateAll(
    tx,
    entity,
    changes.filter(({ before }) => before).map(({ after }) => after),
  );
}

/** The only writer of member tables and the ledger. Its caller holds the people's locks. */
@Injectable()
export class AccountPoster {
  constructor(private readonly ssns: SsnVault) {}

  async post(tx: Transaction, postings: readonly Posting[], source: PostingSource): Promise<void> {
    const all = postings.map(({ changes }) => changes);
    const members = postings.flatMap(({ changes, ssn }) =>
      changes.members.map((change) => this.memberRow(change, ssn)),
    );
    await write(tx, MemberEntity, members);
    await write(
      tx,
      MembershipEntity,
      all.flatMap((changes) => changes.memberships),
    );
    await write(
      tx,
      MembershipPeriodEntity,
      all.flatMap((changes) => changes.periods),
    );
    await write(
      tx,
      EmploymentEntity,
      all.flatMap((changes) => changes.employments),
    );
    await write(
      tx,
      ServiceCreditEntity,
      all.flatMap((changes) => changes.credits),
    );
    await copyInto(
      tx,
      LedgerEntryEntity,
      all.flatMap((changes) => changes.entries),
      source,
    );
  }

  private memberRow({ before, after }: Change<Member>, ssn: ProtectedSsn | undefined): Change<Partial<MemberEntity>> {
    // Someone with one name is found under it as a last name, whichever field it came in.
    const [first, last] = after.lastName
      ? [after.firstName, after.lastName]
      : ['', after.firstName || after.middleName];
    const row = { ...after, foldedFirstName: foldName(first), foldedLastName: foldName(last) };
    if (before) return { before, after: row };
    const { ssnHash, sealedSsn } = required(ssn, "A new member's SSN");
    return {
      before,
      after: { ...row, ssnHash, sealedSsn, ssnLastFourHash: this.ssns.hashLastFour(this.ssns.lastFour(sealedSsn)) },
    };
  }
}
