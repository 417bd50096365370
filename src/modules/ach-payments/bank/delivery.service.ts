import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { query, type Transaction } from '../../../common/database/sql';
import { deliver } from '../../../common/files/destination';
import { newId } from '../../../common/ids';
import { conflict, found } from '../../../common/messages/problem';
import { BANKING_DAYS } from '../../../common/values/banking-days';
import type { CalendarDate } from '../../../common/values/dates';
import { formatAmount } from '../../../common/values/decimal';
import { Settings } from '../../../config/settings';
import { lockMoney } from '../../receivables';
import { AchExceptions } from './ach-exceptions.service';
import { AchFiles, presentFile } from './ach-files.service';
import { lockAchState } from './ach-state';
import { AchDeliveryDto, AchFileDto } from './ach.dto';
import { AchEntryEntity, AchFileEntity, AchStateEntity } from './ach.entity';
import { bankOf } from './configured-bank';
import { FileWriter } from './file-writer.service';

const RESTORED = 'The database has been restored or moved, so it may not know of files that the bank already has.';

/** Sends each file at most once. Where it cannot know whether one arrived, it asks staff. */
@Injectable()
export class Delivery {
  constructor(
    private readonly dataSource: DataSource,
    private readonly files: AchFiles,
    private readonly writer: FileWriter,
    private readonly exceptions: AchExceptions,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  /** Why nothing may go to the bank, or null. It takes the money lock. */
  async pausedBecause(tx: Transaction): Promise<string | null> {
    const { restored, pausedBecause } = await lockAchState(tx);
    if (!restored) return pausedBecause;
    await this.pause(tx, RESTORED);
    return RESTORED;
  }

  async setPaused(tx: Transaction, caller: Caller, paused: boolean): Promise<AchDeliveryDto> {
    const before = await this.pausedBecause(tx);
    if (paused && before === null) await this.pause(tx, `${caller.name} paused it.`);
    if (!paused && before !== null) await this.release(tx, caller);
    const reason = await this.pausedBecause(tx);
    return { paused: reason !== null, reason };
  }

  /** Its caller is the only process that is delivering, so a file found in mid-flight is one whose sender died. */
  async sendWaiting(): Promise<void> {
    const waiting = await this.dataSource.transaction(async (tx) => {
      const paused = await this.pausedBecause(tx);
      for (const file of await tx.findBy(AchFileEntity, { status: 'sending' }))
        await this.doubt(tx, file, 'The application stopped while sending it.');
      return paused === null ? tx.find(AchFileEntity, { where: { status: 'ready' }, order: { sequence: 'ASC' } }) : [];
    });
    for (const file of waiting) await this.send(file);
  }

  async resolve(tx: Transaction, id: string, received: boolean): Promise<AchFileDto> {
    await lockMoney(tx);
    const file = found(await tx.findOneBy(AchFileEntity, { id }), 'file');
    if (file.status !== 'uncertain')
      throw conflict('wrong-status', `The file is ${file.status}. Only an uncertain one needs a decision.`);
    if (!received && (await tx.existsBy(AchEntryEntity, { fileId: id, status: 'returned' })))
      throw conflict('wrong-status', 'The bank has returned an entry of this file, so it has the file.');
    await this.exceptions.close(
      tx,
      { fileId: id },
      received ? 'The bank has it.' : 'The bank does not have it, so it is to be sent again.',
    );
    if (received) await this.markDelivered(tx, id, file.date);
    else await tx.update(AchFileEntity, { id }, { status: 'ready' });
    return presentFile(await tx.findOneByOrFail(AchFileEntity, { id }));
  }

  private async send(file: AchFileEntity): Promise<void> {
    const { id, name } = file;
    const announce = (): Promise<void> =>
      this.dataSource.transaction(async (tx) => {
        const paused = await this.pausedBecause(tx);
        const { affected } =
          paused === null
            ? await tx.update(AchFileEntity, { id, status: 'ready' }, { status: 'sending' })
            : { affected: 0 };
        if (!affected) throw new Error(paused ?? 'It is no longer waiting.');
      });
    const failure = await deliver(bankOf(this.settings).outbox, name, await this.files.contentOf(id), announce).then(
      () => null,
      (error: unknown) => (error as Error).message.slice(0, 500),
    );
    await this.dataSource.transaction(async (tx) => {
      await lockMoney(tx);
      if (failure === null) return this.markDelivered(tx, id, this.clock.today());
      if (await tx.existsBy(AchFileEntity, { id, status: 'sending' })) return this.doubt(tx, file, failure);
      await tx.update(AchFileEntity, { id }, { lastError: failure });
      const description = `${name} could not be sent, and is tried again each hour: ${failure}`;
      await this.exceptions.raise(tx, {
        kind: 'bank-unreachable',
        occasion: `unreachable ${id}`,
        fileId: id,
        description,
      });
    });
  }

  private async markDelivered(tx: Transaction, id: string, on: CalendarDate): Promise<void> {
    await tx.update(AchFileEntity, { id }, { status: 'delivered', lastError: null });
    await query(tx, 'UPDATE ach_entries SET settles_on = greatest(effective_date, $2) WHERE file_id = $1', [
      id,
      BANKING_DAYS.plus(on, 1),
    ]);
    await this.exceptions.close(tx, { fileId: id }, 'It was delivered.');
  }

  private async doubt(tx: Transaction, { id, name, entries, debits }: AchFileEntity, why: string): Promise<void> {
    await tx.update(AchFileEntity, { id }, { status: 'uncertain', lastError: why });
    const description = `${name} (entries: ${entries}, debits: ${formatAmount(debits)}) may have reached the bank. ${why} Ask the bank, and post its answer to /v1/ach-files/${id}/resolution.`;
    await this.exceptions.raise(tx, { kind: 'uncertain-delivery', occasion: newId(), fileId: id, description });
  }

  private async pause(tx: Transaction, reason: string): Promise<void> {
    await tx.update(AchStateEntity, { id: 1 }, { pausedBecause: reason });
    await this.exceptions.raise(tx, {
      kind: 'delivery-paused',
      occasion: newId(),
      description: `${reason} Nothing goes to the bank until delivery is released, at /v1/ach-delivery.`,
    });
  }

  /** Whatever should have gone by now may have gone, from the database that was lost. So none of it is sent unasked. */
  private async release(tx: Transaction, caller: Caller): Promise<void> {
    const today = this.clock.today();
    await this.writer.writeThrough(tx, BANKING_DAYS.plus(today, 1), today);
    for (const file of await tx.findBy(AchFileEntity, { status: 'ready' }))
      await this.doubt(
        tx,
        file,
        'Its entries fell due while delivery was paused, and the bank may have them under another name.',
      );
    await tx.update(AchStateEntity, { id: 1 }, { pausedBecause: null });
    await this.exceptions.close(tx, { kind: 'delivery-paused' }, `${caller.name} released it.`);
  }
}
