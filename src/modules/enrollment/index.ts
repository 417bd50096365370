import { Module } from '@nestjs/common';
import { EmployersModule } from '../employers';
import { MemberChangesModule } from '../member-changes';
import { Enrollments } from './enrollment.service';
import { EnrollmentsController } from './enrollments.controller';

@Module({
  imports: [EmployersModule, MemberChangesModule],
  controllers: [EnrollmentsController],
  providers: [Enrollments],
})
export class EnrollmentModule {}
