import { Injectable } from '@nestjs/common';
import { IsNull, MoreThan, Not } from 'typeorm';
import { Clock } from '../../../common/clock';
import type { Transaction } from '../../../common/database/sql';
import { Problem } from '../../../common/messages/problem';
import { Settings } from '../../../config/settings';
import { hashSecret, newSecret } from '../secrets';
import { UserLinkEntity } from './user.entity';

type Purpose = 'invitation' | 'reset';

export const LINK_MINUTES: Record<Purpose, number> = { invitation: 7 * 24 * 60, reset: 30 };

export const linkSpent = (): Problem =>
  new Problem(410, 'link-expired', 'This link has been used or has expired. Ask for a new one.');

/** Single-use links. Only a hash of each is kept, and a new one cancels the one before. */
@Injectable()
export class Links {
  constructor(
    private readonly clock: Clock,
    private readonly settings: Settings,
  ) {}

  /** An invitation to an access, or with none a password reset. */
  async issue(tx: Transaction, userId: string, accessId: string | null): Promise<string> {
    const purpose = accessId ? 'invitation' : 'reset';
    const token = newSecret('');
    await tx.delete(UserLinkEntity, { userId, accessId: accessId ?? IsNull() });
    await tx.insert(UserLinkEntity, {
      secretHash: hashSecret(token),
      userId,
      accessId,
      expiresAt: this.clock.minutesFromNow(LINK_MINUTES[purpose]),
    });
    // Browsers do not send a fragment, so the token reaches no log on the way.
    return `${this.settings.publicUrl}/account/#${purpose}=${token}`;
  }

  /** If the transaction then fails, over a weak password for instance, the link is good for another try. */
  async spend(tx: Transaction, token: string, purpose: Purpose): Promise<UserLinkEntity> {
    const where = {
      secretHash: hashSecret(token),
      accessId: purpose === 'reset' ? IsNull() : Not(IsNull()),
      expiresAt: MoreThan(this.clock.now()),
    };
    const link = await tx.findOne(UserLinkEntity, { where, lock: { mode: 'pessimistic_write' } });
    if (!link) throw linkSpent();
    await tx.delete(UserLinkEntity, { secretHash: link.secretHash });
    return link;
  }
}
