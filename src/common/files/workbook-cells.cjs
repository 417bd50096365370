// Turns a cell, as SheetJS gives it, into the text that a CSV file would hold.
const { SSF } = require('@e965/xlsx');

const MINUTES_A_DAY = 24 * 60;

/** A number format without its literal text, padding, colours and conditions. */
const bareFormat = (format) => format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '').split(';')[0];

const twoDigits = (number) => String(number).padStart(2, '0');

function dateOf(serial, date1904) {
  const parts = SSF.parse_date_code(serial, { date1904 });
  return parts ? `${parts.y}-${twoDigits(parts.m)}-${twoDigits(parts.d)}` : '#ERROR';
}

/** All the hours of a duration, even where its format would show only those past a whole day. */
function durationOf(days) {
  const minutes = Math.round(Math.abs(days) * MINUTES_A_DAY);
  return `${days < 0 ? '-' : ''}${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;
}

/** Half away from zero, on the decimal digits: in binary, 1.005 is a little less and would round down. */
function rounded(text, places) {
  const [whole, fraction] = text.replace('-', '').split('.');
  const units = BigInt(whole + fraction.slice(0, places).padEnd(places, '0')) + BigInt(fraction[places] >= '5');
  const digits = String(units).padStart(places + 1, '0');
  const sign = text.startsWith('-') && units > 0n ? '-' : '';
  return sign + (places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`);
}

function numberOf(value, format) {
  // A spreadsheet keeps fifteen digits, and the last few of a computed number are noise.
  const text = String(Math.abs(value) < 1e-6 ? 0 : Number(value.toPrecision(13)));
  // A format of zeros puts back those that an SSN or an employee number begins with.
  if (/^0[0-]+$/.test(format) && /^\d+$/.test(text)) return text.padStart(format.replaceAll('-', '').length, '0');
  // Whole cents are exact, so they are kept even where the format hides them.
  if (!/\.\d{3,}$/.test(text) || !/[0#]/.test(format) || /[%E/]/i.test(format)) return text;
  return rounded(text, /\.([0#?]*)/.exec(format)?.[1].length ?? 0);
}

module.exports.textOf = function textOf({ t: type, v: value, z: fullFormat, f: formula }, date1904) {
  if (type === 'e' || (type === 'n' && !Number.isFinite(value ?? 0))) return '#ERROR';
  if (value == null) return formula ? '#FORMULA' : '';
  if (type !== 'n') return String(value).replace(/\s+/g, ' ');
  const format = bareFormat(typeof fullFormat === 'string' ? fullFormat : '');
  if (!SSF.is_date(format)) return numberOf(value, format);
  return /[dy]|mmm/i.test(format) ? dateOf(value, date1904) : durationOf(value);
};
