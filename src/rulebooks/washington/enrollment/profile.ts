import { fieldInvalid, fieldRequired } from '../../../common/messages/field-messages';
import { inWords, message, oneOf } from '../../../common/messages/message';
import {
  type Address,
  type Edit,
  GENDERS,
  type Member,
  type Name,
  type ProfileLine,
  type Worksheet,
} from '../../model';

export const profileWithoutEmployment = message({
  code: 'profile-without-employment',
  severity: 'rejection',
  field: 'ssn',
  text: 'There is a profile for this person, but they do not work for this employer.',
  remedy: 'Add an employment record with their begin date, or correct the SSN.',
});

export const profileChanged = message({
  code: 'profile-changed',
  severity: 'confirmation',
  text: "The member's {parts} changed.",
  remedy: 'Nothing, if that was meant.',
});

const LONGEST: Partial<Record<keyof Name | keyof Address, number>> = {
  firstName: 35,
  middleName: 35,
  lastName: 35,
  line1: 40,
  line2: 35,
  line3: 35,
  city: 35,
};

const missing = (field: string, expected: string): ReturnType<typeof fieldRequired> =>
  fieldRequired({ field, label: inWords(field), expected });

const firstReportIsComplete: Edit<ProfileLine, Worksheet> = ({ name, gender, birthDate }, { account }) =>
  !account.member && [
    !name && missing('lastName', 'at least one name for a new member'),
    !gender && missing('gender', `${oneOf(GENDERS)} for a new member`),
    !birthDate && missing('birthDate', 'a birth date for a new member'),
  ];

const genderIsKnown: Edit<ProfileLine, Worksheet> = ({ gender }) =>
  gender !== undefined &&
  !GENDERS.some((code) => code === gender) &&
  fieldInvalid({ field: 'gender', label: 'gender', expected: oneOf(GENDERS) });

const bornInThePast: Edit<ProfileLine, Worksheet> = ({ birthDate }, { context }) =>
  birthDate !== undefined &&
  birthDate >= context.today &&
  fieldInvalid({ field: 'birthDate', label: 'birth date', expected: 'a date in the past' });

const textFits: Edit<ProfileLine, Worksheet> = ({ name, addresses = [] }) =>
  [name ?? {}, ...addresses].flatMap((part) =>
    Object.entries(part).map(([field, value]) => {
      const longest = LONGEST[field as keyof typeof LONGEST];
      const tooLong = longest !== undefined && typeof value === 'string' && value.length > longest;
      return tooLong && fieldInvalid({ field, label: inWords(field), expected: `at most ${longest} characters` });
    }),
  );

const addressIsComplete: Edit<ProfileLine, Worksheet> = ({ addresses = [] }) =>
  addresses.flatMap(({ line1, city, state, zip }) => [
    !line1 && missing('addressLine1', 'the street or box'),
    !city && missing('city', 'the city'),
    !state && missing('state', "the state's two letters"),
    !zip && missing('zip', 'five digits'),
  ]);

const belongsToAnEmployee: Edit<ProfileLine, Worksheet> = (_line, sheet) =>
  sheet.employmentsHere().length === 0 &&
  !sheet.lines.some((line) => line.kind === 'employment') &&
  profileWithoutEmployment();

const EDITS = [firstReportIsComplete, genderIsKnown, bornInThePast, textFits, addressIsComplete, belongsToAnEmployee];

const NO_NAME: Name = { firstName: '', middleName: '', lastName: '', nameExtension: '', nameTitle: '', nameSuffix: '' };
const written = (value: object): string =>
  JSON.stringify(
    Object.entries(value)
      .filter(([, part]) => part)
      .sort(),
  );

function updateMember(sheet: Worksheet, line: ProfileLine, member: Member): void {
  const { gender = member.gender, birthDate = member.birthDate, addresses = member.addresses } = line;
  const name = line.keepName ? undefined : line.name;
  const parts = [
    name && Object.entries(name).some(([part, value]) => member[part as keyof Name] !== value) && 'name',
    gender !== member.gender && 'gender',
    birthDate !== member.birthDate && 'birth date',
    addresses.map(written).join() !== member.addresses.map(written).join() && 'address',
  ].filter((part) => typeof part === 'string');
  if (parts.length === 0) return;
  sheet.putMember({ ...member, ...name, gender, birthDate, addresses });
  sheet.say(line, profileChanged({ parts: parts.join(' and ') }));
}

export function applyProfile(sheet: Worksheet, line: ProfileLine): void {
  if (!sheet.check(line, EDITS, sheet)) return;
  const { member } = sheet.account;
  if (member) return updateMember(sheet, line, member);
  const { name = NO_NAME, gender = '', birthDate = '', addresses = [] } = line;
  sheet.putMember({ id: sheet.context.newId(), ...name, gender, birthDate, addresses, phones: [], emails: [] });
}
