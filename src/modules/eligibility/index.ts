import { Module } from '@nestjs/common';
import { noticesIn } from '../../rulebooks/model';
import { DocumentsModule } from '../documents';
import { EmployersModule } from '../employers';
import { MemberChangesModule } from '../member-changes';
import { NightlyModule } from '../nightly';
import { NotificationsModule } from '../notifications';
import { notReportable } from './assessed-hire';
import { AssessmentEntity, ReviewEntity } from './assessment.entity';
import { answerMissing, Assessments } from './assessments.service';
import * as notices from './eligibility-notices';
import { EligibilityController } from './eligibility.controller';
import { Interviews } from './interviews.service';
import { ReviewsController } from './reviews.controller';
import { Reviews } from './reviews.service';
import { YearlyReminders } from './yearly-reminders.service';

export { type AssessedHire, assessedHire } from './assessed-hire';
export const eligibilityEntities = [AssessmentEntity, ReviewEntity];
export const eligibilityMessages = [answerMissing.template, notReportable.template];
export const eligibilityNotices = noticesIn(notices);

@Module({
  imports: [DocumentsModule, EmployersModule, MemberChangesModule, NightlyModule, NotificationsModule],
  controllers: [EligibilityController, ReviewsController],
  providers: [Assessments, Interviews, Reviews, YearlyReminders],
})
export class EligibilityModule {}
