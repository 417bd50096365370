import { Module } from '@nestjs/common';
import { JournalEntryEntity, ReceivableEntity } from './receivable.entity';
import { ReceivablesController } from './receivables.controller';
import { Receivables } from './receivables.service';

export { Receivables };
export { FUNDS } from './receivable.entity';
export { Charges } from './charges';
export type { ReceivableDto } from './receivable.dto';
export const receivableEntities = [JournalEntryEntity, ReceivableEntity];

@Module({ controllers: [ReceivablesController], providers: [Receivables], exports: [Receivables] })
export class ReceivablesModule {}
