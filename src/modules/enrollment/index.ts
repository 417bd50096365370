import { Module } from '@nestjs/common';
import { EmployersModule } from '../employers';
import { MemberChangesModule } from '../member-changes';
import { Enrollments } from './enrollment.service';
import { differsFromAssessment } from './from-assessment';
import { EnrollmentsController } from './enrollments.controller';

export const enrollmentMessages = [differsFromAssessment.template];

@Module({
  imports: [EmployersModule, MemberChangesModule],
  controllers: [EnrollmentsController],
  providers: [Enrollments],
})
export class EnrollmentModule {}
