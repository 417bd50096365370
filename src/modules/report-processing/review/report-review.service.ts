import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { selectList } from '../../../common/database/bulk';
import { arrayOf, query } from '../../../common/database/sql';
import { Listing, listItems, ListQuery, listRows } from '../../../common/http/listing';
import { found } from '../../../common/messages/problem';
import { groupBy, mapNullable } from '../../../common/values/collections';
import { formatAmount } from '../../../common/values/decimal';
import { type Amounts, amountsOf, totalsOf } from '../../../rulebooks/model';
import { LedgerEntryEntity } from '../../member-accounts';
import { LINE_SORTS, LinePersonDto } from '../dto/report-line.dto';
import { presentTotals, TotalsDto } from '../dto/report.dto';
import { OddityDto, ReportEmployeeDto, RestatementDto } from '../dto/review.dto';
import { postedBy } from '../editing/line-results';
import { type Person, somePeopleIn } from '../editing/people';
import { ReportEditor } from '../editing/report-editor.service';
import { ReportLineEntity } from '../entities/report-line.entity';
import { ReportEntity } from '../entities/report.entity';
import { findReport } from '../report-store';
import { LineViews } from './line-views.service';
import { odditiesIn } from './oddities';

const show = (lines: Iterable<Amounts>): TotalsDto => presentTotals(totalsOf(lines));

/** A report seen person by person. */
@Injectable()
export class ReportReview {
  constructor(
    private readonly dataSource: DataSource,
    private readonly lines: LineViews,
    private readonly editor: ReportEditor,
  ) {}

  async employees(caller: Caller, reportId: string, request: ListQuery): Promise<Listing<ReportEmployeeDto>> {
    const db = this.dataSource.manager;
    const report = await findReport(db, caller, reportId);
    return this.byPerson(report, request, async (people) => {
      const posts = await postedBy(
        db,
        report,
        people.flatMap(({ lines }) => lines),
      );
      return people.map(({ lines }) => ({
        lineNumbers: lines.map(({ number }) => number).sort((a, b) => a - b),
        reported: show(lines.map(amountsOf)),
        accepted: show(lines.flatMap(({ number }) => posts.get(number) ?? [])),
      }));
    });
  }

  async oddities(caller: Caller, reportId: string, request: ListQuery): Promise<Listing<OddityDto>> {
    const report = await findReport(this.dataSource.manager, caller, reportId);
    const oddities = await odditiesIn(this.dataSource.manager, report);
    const who = await this.lines.identify(report, oddities);
    return listItems(
      oddities.map((each) => ({
        ...who(each),
        kind: each.kind,
        usual: formatAmount(each.usual),
        reported: formatAmount(each.reported),
        line: each.line,
      })),
      request,
    );
  }

  async restatement(caller: Caller, reportId: string, request: ListQuery): Promise<Listing<RestatementDto>> {
    const db = this.dataSource.manager;
    const report = await findReport(db, caller, reportId);
    const earned = found(report.restates, 'restatement');
    const context = await this.editor.contextOf(db, report);

    return this.byPerson(report, request, async (people) => {
      const ledger = await query<LedgerEntryEntity & { ssnHash: string }>(
        db,
        `SELECT m.ssn_hash AS "ssnHash", ${selectList(db, LedgerEntryEntity, 'e')} FROM members m JOIN ledger_entries e ON e.member_id = m.id
         WHERE m.ssn_hash = ANY($1) AND e.employer_id = $2 AND e.system = $3
           AND to_char(e.period_begin, 'YYYY-MM') = CASE e.kind WHEN 'earnings' THEN $4 WHEN 'contribution' THEN $5 END
           AND e.sequence <= coalesce((SELECT max(sequence) FROM ledger_entries WHERE source_id = $6), e.sequence)
         ORDER BY e.sequence`,
        [
          arrayOf(people.map(({ ssnHash }) => ssnHash)),
          report.employerId,
          context.group.system,
          earned,
          report.period,
          reportId,
        ],
      );
      const entries = groupBy(ledger, ({ ssnHash }) => ssnHash);
      const previews = report.status === 'accepted' ? [] : await this.editor.editPeople(db, report, people, context);
      return people.map(({ ssnHash }, index) => {
        const own = entries.get(ssnHash) ?? [];
        const before = own.filter(({ sourceId }) => sourceId !== reportId);
        const correcting =
          previews[index]?.outcome.changes.entries ?? own.filter(({ sourceId }) => sourceId === reportId);
        return {
          before: show(before),
          correctingLines: correcting.map((entry) => ({ status: entry.status, amounts: show([entry]) })),
          after: show([...before, ...correcting]),
        };
      });
    });
  }

  /** Lists the people in the order of their first lines. */
  private byPerson<Item>(
    report: ReportEntity,
    request: ListQuery,
    describe: (people: Person[]) => Promise<Item[]>,
  ): Listing<Item & LinePersonDto> {
    const db = this.dataSource.manager;
    const firstLines = db
      .createQueryBuilder(ReportLineEntity, 'line')
      .where(
        'line.reportId = :id AND line.number IN (SELECT min(number) FROM report_lines WHERE report_id = :id GROUP BY ssn_hash)',
        { id: report.id },
      );
    const present = async (page: ReportLineEntity[]): Promise<(Item & LinePersonDto)[]> => {
      const people = await somePeopleIn(
        db,
        report,
        page.map(({ ssnHash }) => ssnHash),
      );
      const [who, described] = [await this.lines.identify(report, page), await describe(people)];
      const byHash = new Map(people.map(({ ssnHash }, index) => [ssnHash, described[index]]));
      return page.flatMap((line) => mapNullable(byHash.get(line.ssnHash), (item) => [{ ...who(line), ...item }]) ?? []);
    };
    return listRows(firstLines, request, { sorts: LINE_SORTS, unique: 'line.number', present });
  }
}
