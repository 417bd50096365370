import {
  type Account,
  emptyAccount,
  type Line,
  type Origin,
  Parameters,
  type ReportingGroup,
} from '../../src/rulebooks/model';
import { washington } from '../../src/rulebooks/washington';
import { mrl, type Row } from './mrl';

export const SSN = '900400001';

const SHIPPED = new Parameters(washington.shipped.rates, washington.shipped.limits);

export interface Circumstances extends Partial<ReportingGroup> {
  today?: string;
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

const merged = <T>(records: T[], changes: { before: T | null; after: T }[]) => [
  ...records.filter((record) => !changes.some(({ before }) => before === record)),
  ...changes.map(({ after }) => after),
];

/** One person's account, kept in memory from one report to the next. The first row of a report is line 1. */
export class Career {
  account: Account = emptyAccount();
  private ids = 0;

  constructor(private readonly usual: Circumstances = {}) {}

  /** Edits the rows, showing the rules no more of the account than they ask for, and keeps the changes. */
  report(rows: Row[] | Line[], given: Circumstances = {}) {
    const {
      today = '2026-11-05',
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
    const { enrollment, history } = washington.needs(lines);
    const wanted = (date: string) => history !== null && history.from <= date && date <= history.through;
    const shown = {
      ...account,
      ...(!enrollment && { member: null, periods: [] }),
      entries: account.entries.filter((entry) => wanted(entry.periodBegin)),
      credits: account.credits.filter((credit) => wanted(`${credit.month}-01`)),
    };

    const outcome = washington.edit(shown, lines, { today, group, parameters, newId: () => `id-${++this.ids}` });
    const { changes } = outcome;
    this.account = {
      member: changes.members[0]?.after ?? account.member,
      memberships: merged(account.memberships, changes.memberships),
      periods: merged(account.periods, changes.periods),
      employments: merged(account.employments, changes.employments),
      credits: merged(account.credits, changes.credits),
      entries: [...account.entries, ...changes.entries].map((entry, index) => ({ ...entry, sequence: index + 1 })),
    };
    const codes = outcome.messages.filter(({ severity }) => severity !== 'confirmation').map(({ code }) => code);
    return { ...outcome, codes, entries: changes.entries };
  }

  /** For the history that a test starts from, which must post cleanly. */
  after(rows: Row[] | Line[], given: Circumstances = {}) {
    const { held, messages } = this.report(rows, given);
    if (held.length > 0) throw new Error(JSON.stringify(messages));
    return this;
  }

  get months() {
    return this.account.credits.reduce((sum, { numerator, denominator }) => sum + numerator / denominator, 0);
  }
}
