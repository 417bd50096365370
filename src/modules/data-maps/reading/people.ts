import { withoutPointZero } from '../../../common/text/written-values';
import { maskLongNumbers } from '../../../common/values/ssn';
import { type GivenAndFamilyName, wordsOfName } from '../../../rulebooks/model';
import { lastFourIn } from './cells';
import type { Who } from './row-layout';

export interface Employee extends GivenAndFamilyName {
  memberId: string;
  nameExtension: string;
  reportingGroups: string[];
  /** Some number or name is linked to them. */
  isLinked: boolean;
  ssn(): string;
}

/** What is known of one employer's people. */
export interface Directory {
  hasLinks: boolean;
  /** The key under which the link for an employee number or a name is stored. */
  keyOf(identity: string): string;
  ssnLinkedTo(key: string): string | undefined;
  isLeftOut(key: string, reportingGroup: string): boolean;
  /** Those whom a name, the last four digits of an SSN, or both, could mean. */
  matching(name: string, lastFour: string): Employee[];
  employs(ssn: string): boolean;
}

export const NOBODY: Directory = {
  hasLinks: false,
  keyOf: (identity) => identity,
  ssnLinkedTo: () => undefined,
  isLeftOut: () => false,
  matching: () => [],
  employs: () => false,
};

/** A spreadsheet drops the zeros that a number begins with, so they do not tell two numbers apart. */
export const numberIdentity = (employeeNumber: string): string =>
  `number ${withoutPointZero(employeeNumber)
    .toUpperCase()
    .replace(/\s+/g, '')
    .replace(/^0+(?=.)/, '')}`;

/** The same in any order of the words. */
export const nameIdentity = (name: string, lastFour = ''): string =>
  `name ${wordsOfName(name).sort().join(' ')} ${lastFour}`;

export function labelFor({ employeeNumber, name }: Omit<Who, 'ssn'>, lastFour = ''): string {
  const parts = [employeeNumber && `Employee ${employeeNumber}`, name, lastFour && `SSN ending ${lastFour}`];
  return maskLongNumbers(parts.filter(Boolean).join(', '))
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, 200);
}

/** Someone whom a file names without a whole SSN. */
export interface Named {
  key: string;
  label: string;
}

export interface Unlinked extends Named {
  found: 'unlinked';
  /** Those of the employer's people whom it could mean. */
  matches: Employee[];
  /** A name that several people have can be linked to none of them. */
  isAmbiguous: boolean;
}

export type Identified =
  /** `nameIsKnown` says that the employer has confirmed the name as written. */
  { found: 'linked'; ssn: string; nameIsKnown: boolean } | (Named & { found: 'left-out' }) | Unlinked;

export const nameIsLinkedTo = (name: string, ssn: string, directory: Directory): boolean =>
  directory.hasLinks && name !== '' && directory.ssnLinkedTo(directory.keyOf(nameIdentity(name))) === ssn;

/** Finds someone by the employer's own links. Nothing is ever matched without one. */
export function identify(who: Who, reportingGroup: string, directory: Directory): Identified {
  const { employeeNumber, name } = who;
  const lastFour = lastFourIn(who.ssn) ?? '';
  const key = directory.keyOf(employeeNumber ? numberIdentity(employeeNumber) : nameIdentity(name, lastFour));
  const linked = directory.ssnLinkedTo(key);
  const ssn = linked?.endsWith(lastFour) ? linked : undefined;
  const isLeftOut = directory.isLeftOut(key, reportingGroup);
  if (employeeNumber && ssn && !isLeftOut)
    return { found: 'linked', ssn, nameIsKnown: nameIsLinkedTo(name, ssn, directory) };

  const label = labelFor(who, lastFour);
  const matches = directory.matching(name, lastFour);
  // Someone who was left out may have become a member since. A member who has a link of their own is a namesake.
  if (
    isLeftOut &&
    !matches.some(({ reportingGroups, isLinked }) => reportingGroups.includes(reportingGroup) && !isLinked)
  )
    return { found: 'left-out', key, label };
  const isAmbiguous = !employeeNumber && matches.length > 1;
  const isSure =
    ssn !== undefined && !isLeftOut && directory.employs(ssn) && matches.every((match) => match.ssn() === ssn);
  return isSure ? { found: 'linked', ssn, nameIsKnown: true } : { found: 'unlinked', key, label, matches, isAmbiguous };
}
