import { dictionary } from '@zxcvbn-ts/language-common';
import { type Message, message } from '../../../common/messages/message';
import { foldName } from '../../../common/text/fold';

const SHORTEST = 12;
const FEWEST_CLASSES = 3;
const SHORTEST_NAME = 3;
export const PASSWORDS_REMEMBERED = 4;

export const passwordTooShort = message({
  code: 'password-too-short',
  severity: 'rejection',
  text: 'The password has fewer than 12 characters.',
  remedy: 'Make it longer. Several unrelated words work well.',
});

export const passwordTooPlain = message({
  code: 'password-too-plain',
  severity: 'rejection',
  text: 'The password has too few kinds of character.',
  remedy: 'Use at least three of: capital letters, small letters, digits, and other characters.',
});

export const passwordHasName = message({
  code: 'password-has-name',
  severity: 'rejection',
  text: 'The password contains your name or your email address.',
  remedy: 'Choose one that does not.',
});

export const passwordCommon = message({
  code: 'password-common',
  severity: 'rejection',
  text: 'The password is, but for its digits and symbols, one of those that attackers try first.',
  remedy: 'Choose another. Several unrelated words work well.',
});

export const passwordReused = message({
  code: 'password-reused',
  severity: 'rejection',
  text: 'The password is one of your last four.',
  remedy: 'Choose a new one.',
});

const CLASSES = [/\p{Lu}/u, /\p{Ll}/u, /\p{N}/u, /[^\p{Lu}\p{Ll}\p{N}]/u];
const COMMON = new Set(dictionary['passwords-common']);

export function faultsInPassword(password: string, { name, email }: { name: string; email: string }): Message[] {
  const lowered = password.toLowerCase();
  const ownWords = [...name.split(/[\s-]+/), email.split('@')[0] ?? '']
    .map(foldName)
    .filter((word) => word.length >= SHORTEST_NAME);
  return [
    [...password].length < SHORTEST && passwordTooShort(),
    CLASSES.filter((characters) => characters.test(password)).length < FEWEST_CLASSES && passwordTooPlain(),
    ownWords.some((word) => foldName(password).includes(word)) && passwordHasName(),
    (COMMON.has(lowered) || COMMON.has(lowered.replace(/^\P{L}+|\P{L}+$/gu, ''))) && passwordCommon(),
  ].filter((fault) => fault !== false);
}
