import { Injectable } from '@nestjs/common';
import { Any, DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { type ProtectedSsn, SsnVault } from '../../../common/crypto/ssn-vault';
import { arrayOf, query } from '../../../common/database/sql';
import { filterBy, Listing, listRows } from '../../../common/http/listing';
import { found } from '../../../common/messages/problem';
import { distinct, groupBy, mapNullable } from '../../../common/values/collections';
import { maskLongNumbers } from '../../../common/values/ssn';
import { fullName, type Name, NO_NAME, totalsOf } from '../../../rulebooks/model';
import { presentInstruction } from '../../member-accounts';
import { LINE_SORTS, LinePersonDto, ReportLineDto, ReportLineQuery } from '../dto/report-line.dto';
import { presentMessage, presentTotals } from '../dto/report.dto';
import { postedBy } from '../editing/line-results';
import { somePeopleIn } from '../editing/people';
import { ReportLineEntity, ReportMessageEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';
import { findReport } from '../report-store';

const IS_HELD =
  'EXISTS (SELECT FROM report_held_lines held WHERE held.report_id = line.reportId AND held.number = line.number)';

@Injectable()
export class LineViews {
  constructor(
    private readonly dataSource: DataSource,
    private readonly ssns: SsnVault,
  ) {}

  async list(caller: Caller, reportId: string, request: ReportLineQuery): Promise<Listing<ReportLineDto>> {
    const db = this.dataSource.manager;
    const report = await findReport(db, caller, reportId);
    const { samePersonAs } = request;
    const rows = filterBy(db.createQueryBuilder(ReportLineEntity, 'line'), {
      'line.reportId': reportId,
      'line.number': request.number,
      'line.ssnHash':
        samePersonAs === undefined
          ? undefined
          : found(await db.findOneBy(ReportLineEntity, { reportId, number: samePersonAs }), 'line').ssnHash,
      "line.instruction ->> 'kind'": request.kind,
      [IS_HELD]: request.held,
    });
    return listRows(rows, request, {
      sorts: LINE_SORTS,
      unique: 'line.number',
      present: (page) => this.present(report, page),
    });
  }

  /** Says who each is. An SSN alone reveals nothing about someone who does not work for the employer. */
  async identify(
    report: ReportEntity,
    people: readonly ProtectedSsn[],
  ): Promise<(person: ProtectedSsn) => LinePersonDto> {
    const db = this.dataSource.manager;
    const hashes = distinct(people.map(({ ssnHash }) => ssnHash));
    const employees = await query<Name & { ssnHash: string; id: string }>(
      db,
      `SELECT id, ssn_hash AS "ssnHash", first_name AS "firstName", last_name AS "lastName" FROM members m
       WHERE ssn_hash = ANY($1) AND (SELECT bool_or(employer_id = $2) FROM employments WHERE member_id = m.id)`,
      [arrayOf(hashes), report.employerId],
    );
    const known = new Map(employees.map((member) => [member.ssnHash, member]));
    const strangers = hashes.filter((hash) => !known.has(hash));
    const names = new Map(
      (strangers.length > 0 ? await somePeopleIn(db, report, strangers) : []).map(({ ssnHash, lines }) => [
        ssnHash,
        lines.find((line) => line.kind === 'profile')?.name ??
          lines.find((line) => line.kind === 'earnings')?.person?.name,
      ]),
    );
    return ({ ssnHash, sealedSsn }) => ({
      memberId: known.get(ssnHash)?.id ?? null,
      name: mapNullable(known.get(ssnHash) ?? names.get(ssnHash), ({ firstName = '', lastName = '' }) =>
        maskLongNumbers(fullName({ ...NO_NAME, firstName, lastName })),
      ),
      ssnLastFour: this.ssns.lastFour(sealedSsn),
    });
  }

  private async present(report: ReportEntity, lines: ReportLineEntity[]): Promise<ReportLineDto[]> {
    const db = this.dataSource.manager;
    const who = await this.identify(report, lines);
    const posts = await postedBy(
      db,
      report,
      lines.map(({ number, instruction }) => ({ ...instruction, number })),
    );
    const where = { reportId: report.id, line: Any(lines.map(({ number }) => number)) };
    const messages = groupBy(
      await db.find(ReportMessageEntity, { where, order: { position: 'ASC' } }),
      ({ line }) => line,
    );

    return lines.map((line) => {
      const {
        number,
        instruction: { confirmed = [], ...instruction },
      } = line;
      return {
        number,
        sheet: line.source?.sheet,
        row: line.row,
        kind: instruction.kind,
        ...who(line),
        held: report.accepted !== null && !posts.has(number),
        accepted: mapNullable(posts.get(number), (amounts) => presentTotals(totalsOf([amounts]))),
        messages: (messages.get(number) ?? []).map(presentMessage),
        confirmed,
        ...presentInstruction(instruction),
      };
    });
  }
}
