import { Module } from '@nestjs/common';
import { EmployersModule } from '../employers';
import { NightlyModule } from '../nightly';
import { NotificationsModule } from '../notifications';
import { Interest, interestBilled } from './interest.service';
import { Journal } from './journal.service';
import { ReceivableViews } from './receivable-views.service';
import { JournalEntryEntity, ReceivableEntity } from './receivable.entity';
import { ReceivablesController } from './receivables.controller';
import { amountOverBalance, creditTooSmall, Receivables } from './receivables.service';
import { Statements } from './statements.service';

export { Charges } from './charges';
export type { ReceivableDto } from './receivable.dto';
export { CONTRIBUTION_FUNDS } from './receivable.entity';
export { Journal, Receivables, ReceivableViews };
export const receivableEntities = [JournalEntryEntity, ReceivableEntity];
export const receivableMessages = [amountOverBalance.template, creditTooSmall.template];
export const receivableNotices = [interestBilled.notice];

@Module({
  imports: [EmployersModule, NightlyModule, NotificationsModule],
  controllers: [ReceivablesController],
  providers: [Interest, Journal, Receivables, ReceivableViews, Statements],
  exports: [Journal, Receivables, ReceivableViews],
})
export class ReceivablesModule {}
export { totalOf } from './allocation';
export type { Earmark } from './allocation';
export { balanceOf, balancesOf, lockMoney } from './balances';
export { dividedByProgram } from './charges';
export type { Posting } from './journal.service';
export { FUNDS, JournalEntryEntity, ReceivableEntity, REPORT_BILLS } from './receivable.entity';
export type { Fund } from './receivable.entity';
export { amountOverBalance } from './receivables.service';
