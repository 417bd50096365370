import type { Schemas } from '../api/types';

/** Amounts stay text, so that none passes through floating point. */
export const grouped = (amount: string): string => amount.replace(/\B(?=(\d{3})+(?:\.|$))/g, ',');
export const dollars = (amount: string): string => grouped(amount).replace(/^(-?)/, '$1$$');
export const isZero = (amount: string): boolean => !/[1-9]/.test(amount);
export const isPositive = (amount: string): boolean => !isZero(amount) && !amount.startsWith('-');

export function plus(...amounts: string[]): string {
  const cents = amounts.reduce((sum, each) => sum + BigInt(each.replace('.', '')), 0n);
  return `${cents < 0 ? '-' : ''}${String(cents < 0 ? -cents : cents)
    .padStart(3, '0')
    .replace(/\d\d$/, '.$&')}`;
}

/** An amount as people type it, as the API takes it. */
export const plainAmount = (typed: string): string =>
  typed
    .replace(/[$\s]|,(?=\d{3}(?!\d))/g, '')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^(-?)\./, '$10.');

const shown = (date: string, parts: Intl.DateTimeFormatOptions): string =>
  new Date(date).toLocaleDateString('en-US', { ...parts, timeZone: 'UTC' });
export const day = (date: string | null | undefined): string =>
  date ? shown(date.slice(0, 10), { dateStyle: 'medium' }).replaceAll(' ', '\u00A0') : '';
export const month = (period: string): string => shown(`${period}-01`, { month: 'long', year: 'numeric' });
export const shortMonth = (period: string): string => shown(`${period}-01`, { month: 'short' });

export function monthsAfter(period: string, months: number): string {
  const date = new Date(`${period.slice(0, 7)}-01`);
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.toISOString().slice(0, 7);
}

export const counted = (count: number, noun: string): string =>
  `${grouped(String(count))} ${noun}${count === 1 ? '' : 's'}`;

/** `birthDate` and `birth-date` become "Birth date". */
export const inWords = (name: string): string =>
  name
    .replace(/(?<=[a-z])(?:[A-Z]|\d+)/g, (start) => ` ${start.toLowerCase()}`)
    .replaceAll('-', ' ')
    .replace(/\b(?:ssn|zip|id|ach|dcp|hr|herp)\b/g, (initials) => initials.toUpperCase())
    .replace(/^./, (first) => first.toUpperCase());

export const nameOf = ({ firstName, lastName }: Pick<Schemas['Profile'], 'firstName' | 'lastName'>): string =>
  [firstName, lastName].filter(Boolean).join(' ');
export const personOf = ({ name, ssnLastFour }: { name: string | null; ssnLastFour: string | null }): string =>
  name ?? (ssnLastFour ? `SSN ending ${ssnLastFour}` : '');

/** The API's sentences give dates as programs read them. */
export const withPlainDates = (text: string): string =>
  text.replace(/(?<!["\w-])(?:19|20)\d\d-(?:0[1-9]|1[0-2])(-\d\d)?(?!["\w-])/g, (date, hasDay) =>
    hasDay ? day(date) : month(date),
  );
