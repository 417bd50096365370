import { lastDayOf } from '../../src/common/values/dates';
import {
  type Account,
  type AgencyInstruction,
  type EarningsInstruction,
  type EditContext,
  emptyAccount,
  type Instruction,
  type Line,
  type Origin,
  Parameters,
  type ReportingGroup,
  USUAL_SETTINGS,
} from '../../src/rulebooks/model';
import { washington } from '../../src/rulebooks/washington';
import { MrlReader } from '../../src/rulebooks/washington/mrl/reader';
import { editInMemory, monthsIn } from './in-memory';
import { E, M, mrl, type Row } from './mrl';

export const SSN = '900400001';

export const SHIPPED = new Parameters(washington.shipped);

export interface Circumstances extends Partial<ReportingGroup> {
  today?: string;
  source?: EditContext['source'];
  origin?: Origin;
  /** The lines are on a draft, and were held when the account had this many entries. */
  heldAt?: number;
  /** The reporting period, as in a file. */
  period?: string;
  parameters?: Parameters;
}

export function linesOf(rows: Row[], { origin = 'regular', heldAt, period = '202610' }: Circumstances = {}): Line[] {
  const reader = new MrlReader('\t');
  return mrl(rows, { period })
    .split('\r\n')
    .flatMap((text, index) => {
      const record = reader.read(text, index);
      if (Array.isArray(record) && record.length > 0) throw new Error(JSON.stringify(record));
      return 'instruction' in record ? [{ ...record.instruction, number: index, origin, heldAt }] : [];
    });
}

/** One person's account, kept in memory from one report to the next. The first row of a report is line 1. */
export class Career {
  account: Account = emptyAccount();
  private ids = 0;

  constructor(private readonly usual: Circumstances = {}) {}

  /** Edits the rows, showing the rules no more of the account than they ask for, and keeps the changes. */
  report(rows: Row[] | Line[], given: Circumstances = {}) {
    const {
      today = '2026-11-05',
      source = 'employer',
      parameters = SHIPPED,
      origin,
      heldAt,
      period,
      ...groupFacts
    } = { ...this.usual, ...given };
    const { employerId = 'city', system = 'PERS' } = groupFacts;
    const group: ReportingGroup = {
      ...{ id: `${employerId}-${system}`, number: '2210', employerId, system, employerType: 'city' },
      ...USUAL_SETTINGS,
      ...groupFacts,
    };
    const lines = Array.isArray(rows[0]) ? linesOf(rows as Row[], { origin, heldAt, period }) : (rows as Line[]);
    const outcome = editInMemory(washington, this.account, lines, {
      source,
      today,
      group,
      parameters,
      newId: () => `id-${++this.ids}`,
    });
    this.account = outcome.account;
    return outcome;
  }

  /** For the history that a test starts from, which must post cleanly. */
  after(rows: Row[] | Line[], given: Circumstances = {}) {
    // A Plan 1 member's first job is older than any test's history.
    const lines = Array.isArray(rows[0]) ? linesOf(rows as Row[], { ...this.usual, ...given }) : (rows as Line[]);
    const { held, messages } = this.report(
      lines.map((line) => ({ confirmed: ['plan-closed'], ...line })),
      given,
    );
    if (held.length > 0) throw new Error(JSON.stringify(messages));
    return this;
  }

  /** As an API call would, where a file has no record for it. */
  send(instructions: (Instruction | AgencyInstruction)[], given: Circumstances & { confirmed?: string[] } = {}) {
    const { confirmed, ...circumstances } = given;
    return this.report(
      instructions.map((each, index): Line => ({ ...each, number: index + 1, origin: 'regular', confirmed })),
      circumstances,
    );
  }

  /** What the agency's other systems say of a membership. */
  agencySays(system: string, given: object) {
    const { held, messages } = this.send([{ kind: 'membership', system, facts: {}, ...given }], { source: 'staff' });
    if (held.length > 0) throw new Error(JSON.stringify(messages));
    return this;
  }

  standing(today = '2026-11-05', employerId: string | null = null) {
    return washington.standingOf(this.account, { today, parameters: SHIPPED, employerId });
  }

  get months() {
    return monthsIn(this.account);
  }
}

const LETTERS: Record<string, string> = {
  PERS: 'P',
  SERS: 'E',
  TRS: 'T',
  PSERS: 'N',
  LEOFF: 'L',
  WSPRS: 'S',
  JRS: 'J',
  DCP: 'D',
};

/** Invented rates for every plan and date, so that a test of another rule is not stopped by a hole. */
export const FLAT_RATES = new Parameters({
  ...washington.shipped,
  rates: washington.systems.flatMap(({ code: system, plans }) =>
    plans.flatMap((plan) =>
      washington.rateClasses.map(({ code: rateClass }) => ({
        ...{ system, plan, rateClass, memberRate: 50_000, employerRate: 100_000, stateRate: null },
        ...{ effectiveFrom: '1900-01-01', knownThrough: '2199-12-31', source: 'Invented' },
      })),
    ),
  ),
});

/** Someone employed in a system and plan such as `TRS 2`, whose pay is keyed with its contributions left to be computed. */
export function employee(
  where: string,
  {
    begin = '20100104',
    type = '05',
    born = '19850314',
    ...usual
  }: Circumstances & { begin?: string; type?: string; born?: string } = {},
) {
  const [system, plan] = where.split(' ') as [string, string];
  const employerType = system === 'TRS' || system === 'SERS' ? 'school-district' : 'city';
  const job = { system: LETTERS[system]!, plan, type };
  const career = new Career({ system, employerType, ...usual }).after([M(SSN, { born }), E(SSN, { ...job, begin })], {
    source: 'staff',
  });
  const pay = (month: string, given: Partial<EarningsInstruction> = {}): EarningsInstruction => ({
    ...{ kind: 'earnings', system, plan, status: 'A1', hours: 0, days: 0, compensation: 5000_00 },
    ...{ periodBegin: `${month}-01`, periodEnd: lastDayOf(month), paidDate: lastDayOf(month), ...given },
  });
  return Object.assign(career, { job, pay });
}
