import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { query } from '../../../common/database/sql';
import { conflict } from '../../../common/messages/problem';
import { required } from '../../../common/values/collections';
import { findReport } from '../report-store';
import { allTaken, type PayAndHours, sumOfPay, tieOut } from './tie-out';
import { presentTieOut, TieOutDto } from './tie-out.dto';

@Injectable()
export class TieOutService {
  constructor(private readonly dataSource: DataSource) {}

  async of(caller: Caller, reportId: string): Promise<TieOutDto> {
    const db = this.dataSource.manager;
    const { reading, reported, accepted, status } = await findReport(db, caller, reportId);
    if (!accepted) throw conflict('not-edited', 'The report has not been edited yet. Submit it, and wait for that.');
    const [held] = await query<PayAndHours>(
      db,
      `SELECT coalesce(sum((instruction ->> 'compensation')::bigint), 0)::bigint AS compensation,
              coalesce(sum((instruction ->> 'hours')::bigint), 0)::bigint AS hours
       FROM report_held_lines JOIN report_lines USING (report_id, number) WHERE report_id = $1`,
      [reportId],
    );
    const outcome =
      status === 'rejected'
        ? { held: reported, accepted: sumOfPay([]) }
        : { held: required(held, 'The held totals'), accepted };
    return presentTieOut(tieOut(reading?.totals ?? allTaken(reported), { reported, ...outcome }));
  }
}
