import { Injectable } from '@nestjs/common';
import { Any } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { type ProtectedSsn, SsnVault } from '../../../common/crypto/ssn-vault';
import type { Transaction } from '../../../common/database/sql';
import { fieldInvalid, fieldRequired, unlessOneOf } from '../../../common/messages/field-messages';
import { found, invalidRequest, notFound, Problem, refuseIfAny } from '../../../common/messages/problem';
import { distinct } from '../../../common/values/collections';
import { firstDayOf, lastDayOf } from '../../../common/values/dates';
import { confirmableIn, patched, Rulebook } from '../../../rulebooks/model';
import { Documents } from '../../documents';
import { ReportingGroups } from '../../employers';
import { EmploymentEntity, instructionsIn, MemberEntity } from '../../member-accounts';
import { LinesChangeDto, LineValuesDto, NewReportLineDto } from '../dto/report-line.dto';
import { presentMessage } from '../dto/report.dto';
import { ReportLineEntity, ReportMessageEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';
import { type Action, lockToChange } from '../report-store';
import { LineChanges, onceRetyped, type StoredLine } from './line-changes.service';
import { type Rewrite, rewritten } from './rewritten';

function withLineValues(line: StoredLine['instruction'], values: LineValuesDto): StoredLine['instruction'] {
  const { plan, typeCode, status, earningPeriod, paidDate, computeContributions } = values;
  if (line.kind === 'employment') return patched(line, { plan, typeCode });
  if (line.kind === 'contribution') return patched(line, { paidDate });
  if (line.kind !== 'earnings') return line;
  return patched(line, {
    plan,
    typeCode,
    status: status?.toUpperCase(),
    paidDate,
    ...(earningPeriod && { periodBegin: firstDayOf(earningPeriod), periodEnd: lastDayOf(earningPeriod) }),
    ...(computeContributions && { memberContribution: null, employerContribution: null }),
  });
}

/** What a user can do to the lines of a report that has not been committed. */
@Injectable()
export class DraftLines {
  constructor(
    private readonly changes: LineChanges,
    private readonly groups: ReportingGroups,
    private readonly documents: Documents,
    private readonly rulebook: Rulebook,
    private readonly ssns: SsnVault,
  ) {}

  /** Adds a line, or replaces the one numbered. Returns its number. */
  async saveLine(tx: Transaction, action: Action, given: NewReportLineDto, replacing?: number): Promise<number> {
    const report = await lockToChange(tx, action);
    const reportId = report.id;
    const before =
      replacing === undefined
        ? null
        : found(await tx.findOneBy(ReportLineEntity, { reportId, number: replacing }), 'line');
    const { system } = await this.groups.withId(tx, report.reportingGroupId);
    const [instruction, ...others] = instructionsIn(given, {
      system,
      earned: report.restates ?? report.period,
      paid: report.period,
    });
    if (!instruction || others.length > 0)
      throw invalidRequest([
        fieldInvalid({
          field: null,
          label: 'line',
          expected: 'exactly one of profile, employment, leave, earnings, contribution and planChoice',
        }),
      ]);
    if (instruction.kind === 'earnings' && instruction.documentId)
      await this.checkDocument(tx, action.caller, report, instruction.documentId);

    const person = (await this.personNamed(tx, report, given)) ?? before;
    if (!person)
      throw invalidRequest([
        fieldRequired({ field: 'ssn', label: 'SSN', expected: 'the ssn, or the memberId of one of your people' }),
      ]);
    const number = replacing ?? ((await tx.maximum(ReportLineEntity, 'number', { reportId })) ?? 0) + 1;
    const { ssnHash, sealedSsn } = person;
    const after = {
      number,
      row: before?.row ?? null,
      ssnHash,
      sealedSsn,
      ssnPadded: person === before && before.ssnPadded,
      instruction,
      source: onceRetyped(before?.source),
    };
    await this.changes.apply(tx, action.caller, report, [{ before, after }]);
    if (this.rulebook.reporting.linesAreWholeRecords)
      refuseIfAny(
        (await tx.findBy(ReportMessageEntity, { reportId, line: number, severity: 'rejection' })).map(presentMessage),
      );
    return number;
  }

  async changeLines(
    tx: Transaction,
    action: Action,
    { numbers, messageCode, set, confirm, delete: deleting }: LinesChangeDto,
  ): Promise<void> {
    refuseIfAny([
      ...(confirm ? unlessOneOf('confirm', confirm, confirmableIn(this.rulebook)) : []),
      ...(Boolean(deleting) === Boolean(set ?? confirm)
        ? [fieldRequired({ field: 'set', label: 'change', expected: 'set or confirm, or else delete' })]
        : []),
    ]);
    const report = await lockToChange(tx, action);
    const reportId = report.id;
    if (numbers && (await tx.countBy(ReportLineEntity, { reportId, number: Any(numbers) })) < distinct(numbers).length)
      throw notFound('line');
    const flagged = messageCode
      ? await tx.find(ReportMessageEntity, { select: { line: true }, where: { reportId, code: messageCode } })
      : undefined;
    const chosen =
      flagged?.flatMap(({ line }) => (line !== null && numbers?.includes(line) !== false ? line : [])) ?? numbers;

    const rewrite: Rewrite = (line) => {
      if (deleting) return null;
      const changed = set ? withLineValues(line, set) : line;
      return confirm ? { ...changed, confirmed: distinct([...(line.confirmed ?? []), confirm]) } : changed;
    };
    await this.changes.apply(tx, action.caller, report, rewritten(tx, reportId, chosen, rewrite));
  }

  private async personNamed(
    tx: Transaction,
    { employerId }: ReportEntity,
    { ssn, memberId }: NewReportLineDto,
  ): Promise<ProtectedSsn | undefined> {
    if (ssn) return this.ssns.protect(ssn);
    if (!memberId) return undefined;
    if (await tx.existsBy(EmploymentEntity, { memberId, employerId }))
      return tx.findOneByOrFail(MemberEntity, { id: memberId });
    throw invalidRequest([
      fieldInvalid({
        field: 'memberId',
        label: 'member',
        expected: 'the id of one of your people, or the SSN of someone new',
      }),
    ]);
  }

  private async checkDocument(
    tx: Transaction,
    caller: Caller,
    { employerId }: ReportEntity,
    id: string,
  ): Promise<void> {
    await this.documents.get({ ...caller, employerId }, id, tx).catch((error: unknown) => {
      if (!(error instanceof Problem)) throw error;
      throw invalidRequest([
        fieldInvalid({
          field: 'earnings.documentId',
          label: 'document',
          expected: 'the id of a document that you have uploaded',
        }),
      ]);
    });
  }
}
