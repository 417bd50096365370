import { Module } from '@nestjs/common';
import { NotificationsModule } from '../notifications';
import { FeedbackController, feedbackReceived } from './feedback.controller';
import { FeedbackEntity } from './feedback.entity';
import { HelpController } from './help.controller';

export const helpEntities = [FeedbackEntity];
export const helpNotices = [feedbackReceived.notice];

@Module({ imports: [NotificationsModule], controllers: [HelpController, FeedbackController] })
export class HelpModule {}
