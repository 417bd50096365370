import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import { filterBy, type Listing, listRows } from '../../common/http/listing';
import { newId } from '../../common/ids';
import { found } from '../../common/messages/problem';
import { required } from '../../common/values/collections';
import { LATEST_DATE } from '../../common/values/dates';
import type { Instruction } from '../../rulebooks/model';
import { EmploymentEntity, MemberEntity } from '../member-accounts';
import { type MemberChangeResultDto, MemberChanges, presentChange } from '../member-changes';
import { audiencesOf, contributingJobs } from './audiences';
import type { NewPlanChoiceDto, OpenChoiceDto, OpenChoiceQuery } from './plan-choice.dto';
import { OpenChoiceEntity, ReminderStopEntity } from './plan-choice.entity';

/** The caller's latest job in a membership. Another employer's member looks like none at all. */
export async function jobIn(tx: Transaction, { employerId }: Caller, membershipId: string): Promise<EmploymentEntity> {
  const memberId = `(SELECT member_id FROM memberships WHERE id = :membershipId)`;
  const jobs = tx
    .createQueryBuilder(EmploymentEntity, 'job')
    .where(`job.memberId = ${memberId} AND job.membershipId = :membershipId`, { membershipId });
  return found(
    await filterBy(jobs, { 'job.employerId': employerId }).orderBy('job.endDate', 'DESC', 'NULLS FIRST').getOne(),
    'membership among your people',
  );
}

@Injectable()
export class PlanChoices {
  constructor(
    private readonly dataSource: DataSource,
    private readonly changes: MemberChanges,
    private readonly clock: Clock,
  ) {}

  /** The lines that a file would carry for the same choice. */
  async enter(
    tx: Transaction,
    caller: Caller,
    membershipId: string,
    { choice, date = this.clock.today(), rateOption, investmentProgram }: NewPlanChoiceDto,
  ): Promise<MemberChangeResultDto> {
    const job = await jobIn(tx, caller, membershipId);
    const { system } = job;
    const instructions: Instruction[] = [{ kind: 'plan-choice', system, choice: choice.toUpperCase(), date }];
    if (rateOption ?? investmentProgram)
      instructions.push({ kind: 'contribution', system, paidDate: date, amount: 0, rateOption, investmentProgram });
    return presentChange(
      await this.changes.applyToJob(tx, job, { caller, instructions, asAgency: caller.staff, quiet: true }),
    );
  }

  listOpen(caller: Caller, request: OpenChoiceQuery): Listing<OpenChoiceDto> {
    const today = this.clock.today();
    const employers = { own: caller.employerId, asked: request.employerId ?? null };
    const employed = `EXISTS (SELECT FROM ${contributingJobs('choice.membershipId', 'choice.memberId', ':today')}
      AND j.employer_id = coalesce(:own, j.employer_id) AND j.employer_id = coalesce(:asked, j.employer_id))`;
    const rows = filterBy(
      this.dataSource.createQueryBuilder(OpenChoiceEntity, 'choice').where(employed, { today, ...employers }),
      { 'choice.lapsed': false, 'choice.kind': request.kind, 'choice.memberId': request.memberId },
    );
    if (request.dueBy) rows.andWhere('choice.deadline <= :dueBy', { dueBy: request.dueBy });
    return listRows(rows, request, {
      sorts: { deadline: `coalesce(choice.deadline, '${LATEST_DATE}')` },
      unique: 'choice.membershipId',
      present: async (page) => {
        const audiences = await audiencesOf(
          this.dataSource.manager,
          page.map(({ membershipId }) => membershipId),
          today,
        );
        return page.map(({ lapsed, ...choice }) => {
          const { name, muted } = required(audiences.get(choice.membershipId), "A choice's member");
          return { ...choice, name, reminders: !muted };
        });
      },
    });
  }

  async setReminders(tx: Transaction, { employerId }: Caller, memberId: string, enabled: boolean): Promise<void> {
    found(
      employerId
        ? await tx.findOneBy(EmploymentEntity, { memberId, employerId })
        : await tx.findOneBy(MemberEntity, { id: memberId }),
      'member among your people',
    );
    if (enabled) await tx.delete(ReminderStopEntity, { memberId });
    else
      await tx
        .createQueryBuilder()
        .insert()
        .into(ReminderStopEntity)
        .values({ id: newId(), memberId })
        .orIgnore()
        .execute();
  }
}
