import { Module } from '@nestjs/common';
import { EmployersModule } from '../employers';
import { MemberAccountsModule } from '../member-accounts';
import { MemberChangesModule } from '../member-changes';
import { NightlyModule } from '../nightly';
import { NotificationsModule } from '../notifications';
import { MemberRequestEntity } from './member-request.entity';
import { deathNoticeReceived, MemberRequestsController } from './member-requests.controller';
import { OptionalPlanController } from './optional-plan.controller';
import { RosterController } from './roster.controller';
import { Roster } from './roster.service';
import { Welcomes } from './welcomes.service';

export const memberServiceEntities = [MemberRequestEntity];
export const memberServiceNotices = [deathNoticeReceived.notice];

@Module({
  imports: [EmployersModule, MemberAccountsModule, MemberChangesModule, NightlyModule, NotificationsModule],
  controllers: [RosterController, OptionalPlanController, MemberRequestsController],
  providers: [Roster, Welcomes],
})
export class MemberServicesModule {}
