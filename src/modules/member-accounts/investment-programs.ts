import type { EntityManager } from 'typeorm';
import { query } from '../../common/database/sql';
import type { Cents } from '../../common/values/decimal';

export interface ProgramShare {
  system: string;
  plan: string;
  investmentProgram: string;
  amount: Cents;
}

/** The defined contributions that a report has posted, by where each member's money is invested. */
export const investedBy = (db: EntityManager, sourceId: string): Promise<ProgramShare[]> =>
  query(
    db,
    // Not a join: the planner cannot know of the rows that this transaction has just added, and would loop over them all.
    `SELECT system, plan, program AS "investmentProgram", sum(cents)::bigint AS amount FROM (
       SELECT system, plan, defined_contribution_cents AS cents, (SELECT investment_program FROM employments WHERE id = l.employment_id) AS program
         FROM ledger_entries l WHERE source_id = $1 AND kind <> 'transfer' AND defined_contribution_cents <> 0 OFFSET 0
     ) shares WHERE program IS NOT NULL GROUP BY 1, 2, 3`,
    [sourceId],
  );
