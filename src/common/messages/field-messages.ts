import { inWords, type Message, message, oneOf } from './message';

export const fieldRequired = message({
  code: 'field-required',
  severity: 'rejection',
  text: 'The {label} is missing.',
  remedy: 'Send {expected}.',
});

export const fieldInvalid = message({
  code: 'field-invalid',
  severity: 'rejection',
  text: 'The {label} is not valid.',
  remedy: 'Send {expected}.',
});

export const fieldUnreadable = message({
  code: 'field-unreadable',
  severity: 'rejection',
  text: 'The {label} is {value}, which cannot be read.',
  remedy: 'Send {expected}.',
});

export const fieldUnknown = message({
  code: 'field-unknown',
  severity: 'rejection',
  text: 'There is no field named {name} here.',
  remedy: 'Check its spelling against the API document, or leave it out.',
});

export const datesOutOfOrder = message({
  code: 'dates-out-of-order',
  severity: 'rejection',
  text: 'The end, {end}, is before the beginning, {begin}.',
  remedy: 'Correct one of the two dates.',
});

/** For a code whose choices only the installation's rulebook knows. */
export const unlessOneOf = (field: string, value: string, choices: readonly string[]): Message[] =>
  choices.includes(value)
    ? []
    : [fieldInvalid({ field, label: inWords(field.replace(/.*\./, '')), expected: oneOf(choices) })];
