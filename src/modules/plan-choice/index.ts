import { Module } from '@nestjs/common';
import { DocumentsModule } from '../documents';
import { EmployersModule } from '../employers';
import { MemberAccountsModule } from '../member-accounts';
import { MemberChangesModule } from '../member-changes';
import { NightlyModule } from '../nightly';
import { NotificationsModule } from '../notifications';
import { ChoiceReminders } from './choice-reminders.service';
import { ChoiceTracker } from './choice-tracker.service';
import { Forms } from './forms.service';
import { NightlyWatch } from './nightly-watch.service';
import { PlanChoiceController } from './plan-choice.controller';
import {
  FormEntity,
  OpenChoiceEntity,
  RecordKeeperFileEntity,
  RecordKeeperItemEntity,
  ReminderStopEntity,
} from './plan-choice.entity';
import { PlanChoices } from './plan-choices.service';
import { RecordKeeper } from './record-keeper.service';

export const planChoiceEntities = [
  FormEntity,
  OpenChoiceEntity,
  RecordKeeperFileEntity,
  RecordKeeperItemEntity,
  ReminderStopEntity,
];

@Module({
  imports: [
    DocumentsModule,
    EmployersModule,
    MemberAccountsModule,
    MemberChangesModule,
    NightlyModule,
    NotificationsModule,
  ],
  controllers: [PlanChoiceController],
  providers: [ChoiceReminders, ChoiceTracker, Forms, NightlyWatch, PlanChoices, RecordKeeper],
})
export class PlanChoiceModule {}
