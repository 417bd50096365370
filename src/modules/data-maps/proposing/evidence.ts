import { parseShortSsn } from '../../../common/values/ssn';
import type { Cents, Rate } from '../../../common/values/decimal';
import type { GivenAndFamilyName } from '../../../rulebooks/model';
import type { Sample } from './sample';

/** What the agency already knows, against which a sample's values are tested. */
export interface Evidence {
  /** The employer's own people among the sample's numbers, by SSN, with their pay in the last month that has any. */
  employees: ReadonlyMap<string, GivenAndFamilyName & { lastPay: Cents | null }>;
  /** Those of the group's plans, in the last year. */
  memberRates: readonly Rate[];
  employerRates: readonly Rate[];
}

export const NO_EVIDENCE: Evidence = { employees: new Map(), memberRates: [], employerRates: [] };

export const ssnIn = (cell: string): string | undefined => parseShortSsn(cell.replace(/\.0$/, ''))?.padStart(9, '0');

const MOST_LOOKED_UP = 500;

/** The numbers in a sample that could be SSNs. */
export const possibleSsnsIn = ({ columns }: Sample): string[] =>
  columns.flatMap(({ values }) => [...new Set(values.flatMap((value) => ssnIn(value) ?? []))].slice(0, MOST_LOOKED_UP));
