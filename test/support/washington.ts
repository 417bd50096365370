import {
  type Account,
  type EditContext,
  emptyAccount,
  type AgencyInstruction,
  type Instruction,
  withChanges,
  type Line,
  type Origin,
  Parameters,
  type ReportingGroup,
} from '../../src/rulebooks/model';
import { washington } from '../../src/rulebooks/washington';
import { mrl, type Row } from './mrl';

export const SSN = '900400001';

export const SHIPPED = new Parameters(washington.shipped.rates, washington.shipped.limits, washington.shipped.cities);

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
  const reader = washington.openFile();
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
      ...{ statusVocabulary: 'standard', contributionsTaxed: false, rejectWrongContributions: false },
      ...groupFacts,
    };
    const lines = Array.isArray(rows[0]) ? linesOf(rows as Row[], { origin, heldAt, period }) : (rows as Line[]);
    const { account } = this;
    const { enrollment, history, serviceOutside } = washington.needs(lines);
    const wholly = account.memberships.some((each) => each.system !== (serviceOutside ?? each.system));
    const wanted = (date: string) => history !== null && history.from <= date && date <= history.through;
    const shown = {
      ...account,
      ...(!enrollment && { member: null, periods: [] }),
      entries: account.entries.filter((entry) => wanted(entry.periodBegin)),
      credits: account.credits.filter((credit) => wholly || wanted(`${credit.month}-01`)),
    };

    const outcome = washington.edit(shown, lines, {
      source,
      today,
      group,
      parameters,
      newId: () => `id-${++this.ids}`,
    });
    const { changes } = outcome;
    const changed = withChanges(account, changes);
    this.account = { ...changed, entries: changed.entries.map((entry, index) => ({ ...entry, sequence: index + 1 })) };
    const codes = outcome.messages.filter(({ severity }) => severity !== 'confirmation').map(({ code }) => code);
    return { ...outcome, codes, entries: changes.entries };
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
    return this.account.credits.reduce((sum, { numerator, denominator }) => sum + numerator / denominator, 0);
  }
}
