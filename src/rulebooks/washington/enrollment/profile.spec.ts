import { E, hire, M } from '../../../../test/support/mrl';
import { Career, SSN } from '../../../../test/support/washington';
import { isOneSlipAway } from '../../model/likely-duplicate';

const HOME = { kind: 'home', line1: '1 Example St', city: 'Olympia', state: 'WA', zip: '98501' };
const ABROAD = { kind: 'home', line1: '1 Rue Exemple', city: 'Lyon', country: 'France' };

function change(given: object, career = new Career().after(hire(SSN))) {
  const { messages } = career.send([{ kind: 'profile', replaceContacts: true, ...given }]);
  const faults = messages
    .filter(({ severity }) => severity !== 'confirmation')
    .map(({ code, field }) => `${code} ${field}`);
  return { faults, member: career.account.member };
}

describe('a name', () => {
  it.each([
    [{ nameExtension: 'jr.' }, { nameExtension: 'Junior' }],
    [{ nameExtension: 'vii' }, { nameExtension: 'VII' }],
    [{ nameTitle: 'Dr.' }, { nameTitle: 'DR' }],
    [{ nameTitle: 'Mrs.' }, { nameTitle: '' }],
    [{ nameSuffix: 'Ph.D.' }, { nameSuffix: 'PHD' }],
    [{ lastName: "O'Núñez-李" }, { lastName: "O'Núñez-李" }],
    [{ middleName: 'x'.repeat(35) }, { middleName: 'x'.repeat(35) }],
  ])('%j is kept as %j', (name, kept) => expect(change({ name })).toMatchObject({ faults: [], member: kept }));

  it.each([
    ['nameExtension', 'VIII'],
    ['nameTitle', 'Sir'],
    ['nameSuffix', 'Esq'],
    ['lastName', 'x'.repeat(36)],
    ['firstName', '900400001'],
    ['middleName', '--'],
  ])('[19.2-R1] [20.2-F1] cannot have the %s %s', (field, value) =>
    expect(change({ name: { [field]: value } }).faults).toEqual([`field-invalid ${field}`]),
  );
});

describe('an address', () => {
  it.each([
    ['in Washington', HOME, []],
    ['with its city in any spelling', { ...HOME, city: 'SEDRO WOOLLEY', state: 'wa' }, []],
    ['in an unknown Washington city', { ...HOME, city: 'Olimpia' }, ['city-unknown city']],
    ['in any city of another state', { ...HOME, city: 'Olimpia', state: 'OR' }, []],
    ['on a military post', { ...HOME, city: 'APO', state: 'AE' }, []],
    ['that names the United States', { ...HOME, country: 'U.S.A.' }, []],
    ['in no state', { ...HOME, state: 'ZZ' }, ['field-invalid state']],
    [
      'with nothing in it',
      { kind: 'home', line1: '' },
      ['line1', 'city', 'state', 'zip'].map((name) => `field-required ${name}`),
    ],
    [
      'with short ZIP codes',
      { ...HOME, zip: '9850', zipExtension: '12' },
      ['field-invalid zip', 'field-invalid zipExtension'],
    ],
    ['with a first line of 40', { ...HOME, line1: 'x'.repeat(40), line2: 'x'.repeat(36) }, ['field-invalid line2']],
    ['with a province and no country', { ...HOME, province: 'Ontario' }, ['field-invalid province']],
    ['abroad', ABROAD, []],
    ['abroad, with only a province', { ...ABROAD, city: undefined, province: 'Rhône' }, []],
    ['abroad, with neither', { ...ABROAD, city: undefined }, ['field-required city']],
    ['abroad, with a ZIP code', { ...ABROAD, zip: '69001' }, ['field-invalid zip']],
  ])('%s', (_title, address, faults) =>
    expect(change({ addresses: [address] }).faults).toEqual(
      faults.map((fault) => fault.replace(' ', ' addresses[0].')),
    ),
  );

  it('in an unknown city is stored all the same', () => {
    expect(change({ addresses: [{ ...HOME, city: 'Olimpia' }] }).member).toMatchObject({
      addresses: [{ city: 'Olimpia' }],
    });
  });

  it('comes once for each kind', () =>
    expect(change({ addresses: [HOME, ABROAD] }).faults).toEqual(['field-invalid addresses']));

  it('in a file replaces the mailing address, and leaves the home one', () => {
    const career = new Career().after(hire(SSN));
    change({ addresses: [ABROAD] }, career);
    expect(career.after([M(SSN, { street: '2 New St' })]).account.member).toMatchObject({
      addresses: [ABROAD, { kind: 'mailing', line1: '2 New St' }],
    });
  });

  describe('[20.2-B1] of someone who has left', () => {
    const left = () => new Career().after(hire(SSN, { end: '20261104' }));
    const moved = M(SSN, { street: '2 New St' });

    it('cannot be changed', () => expect(left().report([moved]).codes).toEqual(['address-needs-current-employer']));
    it('could be on their last day', () => expect(left().report([moved], { today: '2026-11-04' }).codes).toEqual([]));
    it('can be with their rehire', () =>
      expect(left().report([moved, E(SSN, { begin: '20261105' })]).codes).toEqual([]));
    it('can be by staff', () => expect(left().report([moved], { source: 'staff' }).codes).toEqual([]));
    it('can be repeated beside a new name', () => expect(left().report([M(SSN, { last: 'Birch' })]).codes).toEqual([]));
  });
});

it.each([
  '(360)555-0142',
  '(360) 555-0142',
  '360-555-0142',
  '360.555.0142',
  '3605550142',
  '360 555 0142',
  '+1 360 555 0142',
])('the phone number %s is kept in one form', (number) =>
  expect(change({ phones: [{ kind: 'cell', number }] }).member?.phones).toEqual([
    { kind: 'cell', number: '360-555-0142' },
  ]),
);

it.each([
  [{ phones: [{ kind: 'foreign', number: '+33 1 99 00 12 34' }] }, []],
  [{ phones: [{ kind: 'foreign', number: '1234567890123456' }] }, ['field-invalid phones[0].number']],
  [{ phones: [{ kind: 'work', number: '555-0142' }] }, ['field-invalid phones[0].number']],
  [{ emails: [{ kind: 'work', address: 'Pat@Example.com' }] }, []],
  [
    { emails: [{ kind: 'work', address: 'pat@example.com\r\nBcc: x@example.com' }] },
    ['field-invalid emails[0].address'],
  ],
  [{ birthDate: '2026-11-05' }, ['field-invalid birthDate']],
  [{ birthDate: '2010-11-06' }, ['unusual-age birthDate']],
  [{ birthDate: '2010-11-05' }, []],
])('%j gives %j', (given, faults) => expect(change(given).faults).toEqual(faults));

it.each([
  ['900400002', true],
  ['800400001', true],
  ['900400010', true],
  ['900400001', false],
  ['900400100', false],
  ['900400022', false],
])('%s is one slip from 900400001: %s', (ssn, expected) => expect(isOneSlipAway(ssn, SSN)).toBe(expected));
