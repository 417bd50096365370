import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock } from '../../common/clock';
import { Keyring } from '../../common/crypto/keyring';
import { copyInto } from '../../common/database/bulk';
import type { Transaction } from '../../common/database/sql';
import { newId } from '../../common/ids';
import { JobQueue, JobType } from '../../common/jobs/job-queue';
import { conflict, found } from '../../common/messages/problem';
import { maskLongNumbers } from '../../common/values/ssn';
import { MailTransport } from './mail-transport.service';
import { MailEntity } from './mail.entity';

export interface Mail {
  to: string;
  subject: string;
  body: string;
}

const SEND_MAIL = new JobType<{ mailId: string }>('send-mail', 'background');

/** With the queue's growing pauses, about 16 hours. */
const MOST_ATTEMPTS = 12;

const lockMail = (tx: Transaction, id: string): Promise<MailEntity | null> =>
  tx.findOne(MailEntity, { where: { id }, lock: { mode: 'for_no_key_update' } });

/** The server will never take this recipient or this message. A refused login, by contrast, can be mended. */
function isFinal(error: unknown): boolean {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  return responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA');
}

/** Mail is written in the transaction that causes it, and sent after that commits. */
@Injectable()
export class Outbox implements OnModuleInit {
  constructor(
    private readonly dataSource: DataSource,
    private readonly jobs: JobQueue,
    private readonly keyring: Keyring,
    private readonly transport: MailTransport,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(SEND_MAIL, ({ mailId }, attempt) => this.deliver(mailId, attempt));
  }

  async add(tx: Transaction, mail: readonly Mail[]): Promise<void> {
    if (mail.length === 0) return;
    const rows = mail.map(({ to, subject, body }) => ({
      id: newId(),
      recipient: to,
      subject,
      sealedBody: this.keyring.seal('mail', body),
    }));
    await copyInto(tx, MailEntity, rows, { status: 'queued' });
    await this.jobs.add(tx, SEND_MAIL, ...rows.map(({ id }) => ({ mailId: id })));
  }

  async retry(tx: Transaction, id: string): Promise<MailEntity> {
    const mail = found(await lockMail(tx, id), 'mail');
    if (mail.status === 'sent') throw conflict('wrong-status', 'This mail has been sent. There is nothing to retry.');
    await this.jobs.add(tx, SEND_MAIL, { mailId: id });
    return tx.save(MailEntity, { ...mail, status: 'queued' as const });
  }

  private async deliver(id: string, attempt: number): Promise<void> {
    const tryLater = await this.dataSource.transaction(async (tx) => {
      const mail = await lockMail(tx, id);
      if (!mail?.sealedBody || mail.status === 'failed') return false;
      const attempts = mail.attempts + 1;
      try {
        await this.transport.send(
          id,
          mail.recipient,
          mail.subject,
          this.keyring.unseal('mail', mail.sealedBody).toString(),
        );
      } catch (error) {
        const status = isFinal(error) || attempt >= MOST_ATTEMPTS ? 'failed' : 'retrying';
        await tx.update(
          MailEntity,
          { id },
          { status, attempts, lastError: maskLongNumbers((error as Error).message).slice(0, 500) },
        );
        return status === 'retrying';
      }
      await tx.update(MailEntity, { id }, { status: 'sent', attempts, sealedBody: null, sentAt: this.clock.now() });
      return false;
    });
    if (tryLater) throw new Error('The mail server did not take a message. It will be tried again.');
  }
}
