import { Injectable } from '@nestjs/common';
import type { ObjectType } from 'typeorm';
import { type ProtectedSsn, SsnVault } from '../../common/crypto/ssn-vault';
import { copyInto, updateAll } from '../../common/database/bulk';
import type { Transaction } from '../../common/database/sql';
import { required } from '../../common/values/collections';
import type { Change, Changes, Member } from '../../rulebooks/model';
import { EmploymentEntity } from './entities/employment.entity';
import { LedgerEntryEntity } from './entities/ledger-entry.entity';
import { MemberEntity } from './entities/member.entity';
import { MembershipEntity, MembershipPeriodEntity, ServiceCreditEntity } from './entities/membership.entity';
import { foldedNames } from './lookalikes';

export interface Posting {
  changes: Changes;
  /** Needed only when the changes create the member. */
  ssn?: ProtectedSsn;
}

export interface PostingSource {
  sourceId: string;
  postedBy: string;
  /** It happened under an earlier system, so nobody is to be told. */
  historical?: boolean;
}

type PostingListener = (tx: Transaction, changes: readonly Changes[], source: PostingSource) => Promise<void>;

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
  private readonly listeners: PostingListener[] = [];

  constructor(private readonly ssns: SsnVault) {}

  /** The listener runs in the posting's own transaction. */
  afterPosting(listener: PostingListener): void {
    this.listeners.push(listener);
  }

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
      { sourceId: source.sourceId, postedBy: source.postedBy },
    );
    for (const listener of this.listeners) await listener(tx, all, source);
  }

  async replaceSsn(tx: Transaction, id: string, ssn: ProtectedSsn): Promise<void> {
    await tx.update(MemberEntity, { id }, this.ssnColumns(ssn));
  }

  private memberRow({ before, after }: Change<Member>, ssn: ProtectedSsn | undefined): Change<Partial<MemberEntity>> {
    return {
      before,
      after: Object.assign(
        foldedNames(after),
        after,
        before ? {} : this.ssnColumns(required(ssn, "A new member's SSN")),
      ),
    };
  }

  private ssnColumns({ ssnHash, sealedSsn }: ProtectedSsn): Partial<MemberEntity> {
    return { ssnHash, sealedSsn, ssnLastFourHash: this.ssns.hashLastFour(this.ssns.lastFour(sealedSsn)) };
  }
}
