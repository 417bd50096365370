import { Module } from '@nestjs/common';
import { EmployerEntity, ReportingGroupEntity } from './employer.entity';
import { EmployersController } from './employers.controller';
import { Employers } from './employers.service';
import { groupNumberTaken, groupUnknown, ReportingGroups } from './reporting-groups.service';

export { Employers, groupUnknown, ReportingGroups };
export type { EmployerDto } from './employer.dto';
export const employerEntities = [EmployerEntity, ReportingGroupEntity];

export const employerMessages = [groupNumberTaken.template, groupUnknown.template];

@Module({
  controllers: [EmployersController],
  providers: [Employers, ReportingGroups],
  exports: [Employers, ReportingGroups],
})
export class EmployersModule {}
