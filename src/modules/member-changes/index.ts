import { Module } from '@nestjs/common';
import { noticesIn } from '../../rulebooks/model';
import { EmployersModule } from '../employers';
import { MemberAccountsModule } from '../member-accounts';
import { NotificationsModule } from '../notifications';
import { ReceivablesModule } from '../receivables';
import * as notices from './change-notices';
import { DirectPostingEntity } from './direct-posting.entity';
import { MemberChanges } from './member-changes.service';

export { CHANGING_A_MEMBER, MemberChangeResultDto, presentChange } from './change.dto';
export { MemberChanges };
export const memberChangeEntities = [DirectPostingEntity];
export const memberChangeNotices = noticesIn(notices);

@Module({
  imports: [EmployersModule, MemberAccountsModule, NotificationsModule, ReceivablesModule],
  providers: [MemberChanges],
  exports: [MemberChanges],
})
export class MemberChangesModule {}
