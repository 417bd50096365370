import type { CalendarDate } from '../../common/values/dates';

export const GENDERS = ['M', 'F', 'X'] as const;

/** One name is enough, so any part may be empty. */
export interface Name {
  firstName: string;
  middleName: string;
  lastName: string;
  /** Junior, III. */
  nameExtension: string;
  /** DR, REV. */
  nameTitle: string;
  /** MD, PHD. */
  nameSuffix: string;
}

export interface Address {
  kind: 'home' | 'mailing';
  line1: string;
  line2?: string;
  line3?: string;
  city?: string;
  state?: string;
  zip?: string;
  zipExtension?: string;
}

export interface Profile extends Name {
  gender: string;
  birthDate: CalendarDate;
  addresses: Address[];
}
