import { Module } from '@nestjs/common';
import { EmployersModule } from '../employers';
import { MemberAccountsModule } from '../member-accounts';
import { MemberChangesModule } from '../member-changes';
import { AgencyRecordsController } from './agency-records.controller';
import { AgencyRecords } from './agency-records.service';
import { MemberUpdatesController } from './member-updates.controller';
import { MemberUpdates } from './member-updates.service';

@Module({
  imports: [EmployersModule, MemberAccountsModule, MemberChangesModule],
  controllers: [MemberUpdatesController, AgencyRecordsController],
  providers: [AgencyRecords, MemberUpdates],
})
export class UpdateMemberModule {}
