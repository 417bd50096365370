/** Nine digits, not one digit repeated. Dashes and spaces are ignored. */
export function parseSsn(text: string): string | undefined {
  const digits = text.replace(/[- ]/g, '');
  return /^\d{9}$/.test(digits) && !/^(\d)\1{8}$/.test(digits) ? digits : undefined;
}

/** Hides anything that could be an SSN or an account number, for text that came from a user and is about to be repeated or logged. */
export const maskLongNumbers = (text: string): string =>
  text.replace(/\d{3}[- .]\d{2}[- .]\d{4}|\d{7,}/g, (found) => '*'.repeat(found.length - 4) + found.slice(-4));

/** For text that may rightly hold other long numbers, such as an amount or a phone number. */
export const maskSsns = (text: string): string =>
  text.replace(/\d{3}[- .]\d{2}[- .]\d{4}|(?<![\d.-])\d{9}(?!\.?\d)/g, maskLongNumbers);

/** Seven or eight digits pass too, as they are. Whether their lost zeros may be restored is decided with the account. */
export const parseShortSsn = (text: string): string | undefined =>
  parseSsn(text) ?? (/^\d{7,8}$/.test(text) && parseSsn(text.padStart(9, '0')) ? text : undefined);
