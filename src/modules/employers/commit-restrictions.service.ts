import { Injectable } from '@nestjs/common';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import { found } from '../../common/messages/problem';
import { CommitRestrictionDto, NewCommitRestrictionDto } from './employer.dto';
import { EmployerEntity } from './employer.entity';

type Listener = (tx: Transaction, employerId: string) => Promise<void>;

export const NEW_EMPLOYER = 'A new employer cannot commit until the agency has approved a test report.';
const NO_REASON_GIVEN = 'The agency has asked to review your reports before they are committed.';

export const restrictionOf = (reason: string | null): CommitRestrictionDto => ({ restricted: reason !== null, reason });

export const lockEmployer = async (tx: Transaction, id: string): Promise<EmployerEntity> =>
  found(await tx.findOne(EmployerEntity, { where: { id }, lock: { mode: 'for_no_key_update' } }), 'employer');

@Injectable()
export class CommitRestrictions {
  private readonly listeners: Listener[] = [];

  constructor(private readonly clock: Clock) {}

  /** Told whenever staff allow an employer to commit, even one that is not restricted as a whole. */
  beforeLifting(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** Adds a reason to any that the employer is already restricted for. */
  async impose(tx: Transaction, id: string, reason: string): Promise<void> {
    const { commitRestriction: before, restrictedOn } = await lockEmployer(tx, id);
    if (before?.includes(reason)) return;
    await tx.update(
      EmployerEntity,
      { id },
      { commitRestriction: before ? `${before} ${reason}` : reason, restrictedOn: restrictedOn ?? this.clock.today() },
    );
  }

  async set(
    tx: Transaction,
    id: string,
    { restricted, reason }: NewCommitRestrictionDto,
  ): Promise<CommitRestrictionDto> {
    const { restrictedOn } = await lockEmployer(tx, id);
    if (!restricted) for (const listener of this.listeners) await listener(tx, id);
    const commitRestriction = restricted ? (reason ?? NO_REASON_GIVEN) : null;
    await tx.update(
      EmployerEntity,
      { id },
      { commitRestriction, restrictedOn: restricted ? (restrictedOn ?? this.clock.today()) : null },
    );
    return restrictionOf(commitRestriction);
  }
}
