import { foldName } from '../../../common/text/fold';
import type { Name } from '../profile';

export type GivenAndFamilyName = Pick<Name, 'firstName' | 'middleName' | 'lastName'>;

/** How many of the two parts of a name, the first and the last, agree. */
export type NameMatch = 'both' | 'one' | 'neither';

const NOT_OF_A_NAME = new Set('jr sr ii iii iv mr mrs ms dr employee emp name ssn id no'.split(' '));

/** Payroll systems cut long names short. This many letters are enough to go by. */
const LETTERS_OF_A_CUT_NAME = 8;

/** Common short forms that are not the first letters of the name. */
const NICKNAMES = new Map(
  Object.entries({
    andrew: ['andy', 'drew'],
    anthony: ['tony'],
    charles: ['chuck', 'charlie'],
    david: ['dave'],
    deborah: ['debbie'],
    elizabeth: ['liz', 'beth', 'betty'],
    james: ['jim', 'jimmy'],
    john: ['jack', 'johnny'],
    joseph: ['joe'],
    katherine: ['kathy', 'kate', 'katie'],
    margaret: ['peggy', 'maggie'],
    michael: ['mike'],
    nicholas: ['nick'],
    rebecca: ['becky'],
    richard: ['rick', 'dick'],
    robert: ['bob', 'bobby'],
    stephen: ['steve'],
    susan: ['sue'],
    thomas: ['tom', 'tommy'],
    william: ['bill', 'billy'],
  }),
);

export const wordsOfName = (written: string): string[] =>
  written
    .split(/[\s,./:-]+/)
    .map((word) => foldName(word).replace(/\d/g, ''))
    .filter((word) => word !== '');

/** The words that are left once the last name is taken out, or undefined if it is not among them. */
function withoutLastName(words: string[], lastName: string): string[] | undefined {
  const whole = foldName(lastName);
  for (let first = 0; first < words.length; first++) {
    for (let end = words.length; end > first; end--) {
      const run = words.slice(first, end).join('');
      if (run === whole || (run.length >= LETTERS_OF_A_CUT_NAME && whole.startsWith(run)))
        return words.toSpliced(first, end - first);
    }
  }
  // One half of a double name is often used alone.
  const halves = wordsOfName(lastName).filter((half) => half.length > 3);
  const others = words.filter((word) => !halves.includes(word));
  return others.length < words.length ? others : undefined;
}

function isFirstName(words: string[], { firstName, middleName }: GivenAndFamilyName): boolean {
  const [written = ''] = words;
  const first = foldName(firstName);
  return (
    first.startsWith(written) ||
    words.includes(first) ||
    words.join('') === first ||
    written === foldName(middleName) ||
    NICKNAMES.get(first)?.includes(written) === true ||
    NICKNAMES.get(written)?.includes(first) === true
  );
}

const isSameText = (written: string, { firstName, lastName }: GivenAndFamilyName): boolean =>
  written === `${lastName}, ${firstName}` || written === `${firstName} ${lastName}`;

/** Compares a name as a payroll system wrote it, in any order, with the one on file. */
export function compareNames(written: string, onFile: GivenAndFamilyName): NameMatch {
  const { firstName, lastName } = onFile;
  if (isSameText(written, onFile)) return 'both';
  const words = wordsOfName(written);
  const isNamePart = (word: string): boolean => !NOT_OF_A_NAME.has(word);
  const rest = withoutLastName(words, lastName || firstName)?.filter(isNamePart);
  if (rest) return !lastName || !firstName || isFirstName(rest, onFile) ? 'both' : 'one';
  return words.includes(foldName(firstName)) ? 'one' : 'neither';
}

/** It agrees, and has the whole first name: no initial, short form or middle name in its place. */
export function isNameInFull(written: string, onFile: GivenAndFamilyName): boolean {
  if (isSameText(written, onFile)) return true;
  const words = wordsOfName(written);
  return (
    wordsOfName(onFile.firstName).every((word) => words.includes(word)) && compareNames(written, onFile) === 'both'
  );
}
