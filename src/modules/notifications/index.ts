import { Module } from '@nestjs/common';
import { AuthModule } from '../auth';
import { MailModule } from '../mail';
import { Dispatcher } from './dispatcher.service';
import { Inbox } from './inbox.service';
import { LettersController } from './letters.controller';
import { LetterEntity, NoticeEntity, NoticePreferencesEntity, NoticeReadEntity } from './notice.entity';
import { NoticesController } from './notices.controller';
import { Notices } from './notices.service';

export { Notices };
export const notificationEntities = [LetterEntity, NoticeEntity, NoticePreferencesEntity, NoticeReadEntity];

@Module({
  imports: [AuthModule, MailModule],
  controllers: [NoticesController, LettersController],
  providers: [Dispatcher, Inbox, Notices],
  exports: [Notices],
})
export class NotificationsModule {}
