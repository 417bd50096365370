import { Module } from '@nestjs/common';
import { noticesIn } from '../../rulebooks/model';
import { MemberAccountsModule } from '../member-accounts';
import { NotificationsModule } from '../notifications';
import * as notices from './change-notices';
import { DirectPostingEntity } from './direct-posting.entity';
import { MemberChanges } from './member-changes.service';

export { MemberChanges };
export { CHANGING_A_MEMBER, MemberChangeDto, presentChange } from './change.dto';
export const memberChangeEntities = [DirectPostingEntity];
export const memberChangeNotices = noticesIn(notices);

@Module({ imports: [MemberAccountsModule, NotificationsModule], providers: [MemberChanges], exports: [MemberChanges] })
export class MemberChangesModule {}
