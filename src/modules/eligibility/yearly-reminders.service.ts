import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Transaction } from '../../common/database/sql';
import type { CalendarDate } from '../../common/values/dates';
import { Rulebook } from '../../rulebooks/model';
import { NightlyJobs } from '../nightly';
import { Notices } from '../notifications';
import { AssessmentEntity } from './assessment.entity';
import { subjectOf } from './describe';
import { reviewIneligiblePosition } from './eligibility-notices';

/** Asks for each ineligible position to be looked at again, on every anniversary of its latest assessment. */
@Injectable()
export class YearlyReminders implements OnModuleInit {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly nightly: NightlyJobs,
    private readonly notices: Notices,
  ) {}

  onModuleInit(): void {
    if (!this.rulebook.eligibility) return;
    this.nightly.register({ name: 'ineligible-position-reminders', run: (tx, date) => this.run(tx, date) });
  }

  private async run(tx: Transaction, today: CalendarDate): Promise<string> {
    const yearsOn = (date: string): string => `extract(year FROM age(${date}, assessment.completedOn))`;
    const due = await tx
      .createQueryBuilder(AssessmentEntity, 'assessment')
      .where(
        `assessment.completedOn < :today AND ${yearsOn('CAST(:today AS date)')} > ${yearsOn('CAST(:today AS date) - 1')}`,
        { today },
      )
      .andWhere(`assessment.determination #>> '{position,eligible}' = 'false'`)
      .andWhere('NOT EXISTS (SELECT FROM assessments revision WHERE revision.based_on_id = assessment.id)')
      .getMany();
    const notices = due.map(({ id, employerId, completedOn, determination }) =>
      reviewIneligiblePosition(
        { to: 'employer', employerId, occasion: `${id} ${today}` },
        { about: subjectOf(determination), completedOn, assessmentId: id },
      ),
    );
    return `Sent ${await this.notices.send(tx, notices, today)} reminders.`;
  }
}
