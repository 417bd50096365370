import type { ReportingGroup } from '../../model';
import { isSchool } from '../codes';

interface Status {
  meaning: string;
  /** Its hours and pay count toward service credit. */
  earnsService?: true;
}

export const STATUSES = new Map(
  Object.entries<Status>({
    A1: { meaning: 'Regular pay, without overtime', earnsService: true },
    A2: { meaning: 'Overtime at up to twice the hourly rate', earnsService: true },
    A3: { meaning: 'Overtime at more than twice the hourly rate', earnsService: true },
    B1: { meaning: 'Military leave' },
    B2: { meaning: 'Authorized leave of absence, or authorized part-time work in LEOFF' },
    B3: { meaning: 'Temporary duty disability' },
    B4: { meaning: 'Disability approved by a LEOFF 1 disability board' },
    B5: { meaning: 'Sabbatical' },
    B6: { meaning: 'School employee not working over the summer' },
    C: { meaning: 'School closure, September 1983 to August 1990' },
    D: { meaning: 'Break in higher-education service, to August 1989' },
    G: { meaning: 'Part-time work in TRS 1', earnsService: true },
    H: { meaning: 'Substitute teaching, to August 1990' },
    L: { meaning: 'Pay with no credit and no contributions, January 1987 to August 1991' },
    M1: { meaning: 'Lump sum for one month' },
    M2: { meaning: 'Lump sum for a past school year' },
    M3: { meaning: 'Lump sum for a fiscal year' },
    M4: { meaning: 'Lump sum for a past calendar year' },
    M5: { meaning: 'Lump sum for any other period' },
    N: { meaning: "A working retiree's vacation cash-out" },
    P: { meaning: "A working retiree's sick leave cash-out" },
    Q: { meaning: 'Pay without hours for a PERS 2 elected official, to December 1992' },
    R: { meaning: "A working retiree's other cash-out" },
    T: { meaning: 'Vacation cash-out' },
    W1: { meaning: 'Sick leave cash-out, outside state agencies and education' },
    W2: { meaning: 'Cash-out of 45 days of sick leave, in a school district' },
    Y: { meaning: 'Any other cash-out' },
  }),
);

const OLDER_LETTERS = new Map(Object.entries({ A: 'A1', B: 'B2', E: 'B4', F: 'B5', M: 'M1', U: 'T', V: 'T', X: 'W' }));
const MERGED_EXCEPT_FOR_RETIREES = new Map(Object.entries({ N: 'T', P: 'W', R: 'Y' }));

/** A status as sent, in the vocabulary that the ledger keeps. */
export function translateStatus(sent: string, group: ReportingGroup, isRetiree: boolean): string {
  if (sent === 'A1' && group.statusVocabulary === 'payroll') return 'A3';
  const status = OLDER_LETTERS.get(sent) ?? (isRetiree ? undefined : MERGED_EXCEPT_FOR_RETIREES.get(sent)) ?? sent;
  if (status !== 'W') return status;
  return isSchool(group.employerType) ? 'W2' : 'W1';
}

export const earnsService = ({ status }: { status: string | null }): boolean =>
  STATUSES.get(status ?? '')?.earnsService ?? false;
