import { readMonth } from '../../../common/text/written-values';
import { fieldHeaded, type MapField, VOCABULARY } from '../definition/vocabulary';
import { wordsOf } from './meanings';

const ANY_DATE =
  /\d{4}-\d\d-\d\d|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)|\d\d?-[a-z]{3}-\d{2,4}|[a-z]{3,9}\.? \d\d?, \d{4}/gi;

/** The dates that are written in some text, such as a title. */
export const datesWithin = (text: string): string[] => text.match(ANY_DATE) ?? [];

export const isRange = (value: string): boolean => datesWithin(value).length === 2;

const most = (values: readonly string[], test: (value: string) => boolean): boolean =>
  values.filter(test).length * 2 > values.length;

/** The month of the year, as two digits, for text that is only its name. */
export const monthNamed = (text: string): string | undefined =>
  /^[a-z]{3,9}$/i.test(text) ? readMonth(`${text} 2000`)?.slice(5) : undefined;

/** Six digits or a name are a month only under a heading that says so. */
export const holdsDates = (heading: string, values: readonly string[]): boolean =>
  most(
    values,
    (value) =>
      datesWithin(value).length > 0 ||
      (monthNamed(value) !== undefined && /month|period/i.test(heading)) ||
      (readMonth(value) !== undefined && (/\D/.test(value) || /month|period/i.test(heading))),
  );

/** Dates that have no bearing on when pay was earned or paid, or on whether someone has left. */
export const isOtherDate = (heading: string): boolean =>
  /birth|dob|hire|print|\brun\b|created|entered|senior|anniv|review|void|clear|effective|(agency|job|position|service|step) (start|date)|contract|accru|expir/.test(
    wordsOf(heading),
  );

/** The fields that a column of dates gives, going by its heading. */
export function fieldsOfDates(heading: string, values: readonly string[]): MapField[] {
  if (!holdsDates(heading, values)) return [];
  const words = wordsOf(heading);
  const listed = fieldHeaded(heading);
  if (most(values, isRange)) return isOtherDate(heading) ? [] : ['periodBegin', 'periodEnd'];
  if (listed && ['date', 'month'].includes(VOCABULARY[listed].type) && words !== 'period') return [listed];
  if (isOtherDate(heading)) return [];
  if (/\bterm|separat/.test(words)) return ['terminationDate'];
  if (/\blast\b/.test(words)) return [];
  if (/\b(work|worked|earned)\b/.test(words)) return ['earningPeriod'];
  if (!most(values, (value) => datesWithin(value).length > 0))
    return /paid|pay|check/.test(words) && !words.includes('period') ? ['reportingPeriod'] : [];
  if (words.includes('period')) return [/begin|start|from/.test(words) ? 'periodBegin' : 'periodEnd'];
  return /^(date|dt|)$|check|chk|pay|paid|line|issue|trans|advice|deposit/.test(words) ? ['paidDate'] : [];
}
