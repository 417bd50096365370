import { B, C, E, hire, M, T } from '../../../../test/support/mrl';
import { Career, SSN } from '../../../../test/support/washington';

const hired = (employment = {}) => new Career().after(hire(SSN, employment));

it('[23.1-R3] enrollment comes before earnings, whatever the order in the file', () => {
  const career = new Career().after([C(SSN), B(SSN, { plan: '3', member: '0' }), T(SSN), E(SSN), M(SSN)]);
  expect(career.account).toMatchObject({
    memberships: [{ plan: '3', planChoice: '3C' }],
    entries: [{ plan: '3' }, { plan: '3' }],
  });
});

describe('a new person', () => {
  it.each([
    ['[19.0-R1] needs a profile', [E(SSN)], ['profile-required']],
    ['[19.0-R1] needs an employment', [M(SSN)], ['profile-without-employment']],
    ['needs a begin date', [M(SSN), E(SSN, { begin: '' })], ['field-required']],
    [
      'needs a name, gender and birth date',
      [M(SSN, { first: '', last: '', gender: '', born: '' }), E(SSN)],
      Array(3).fill('field-required'),
    ],
    ['may have one name, and gender X', [M(SSN, { last: '', gender: 'X' }), E(SSN)], []],
    ['cannot end before beginning', [M(SSN), E(SSN, { end: '20241231' })], ['dates-out-of-order']],
    ['cannot begin before birth', [M(SSN), E(SSN, { begin: '19850314' })], ['employed-before-birth']],
    ["must be in the group's system", [M(SSN), E(SSN, { system: 'T' })], ['wrong-system']],
    [
      'whose enrollment fails gets no second message for it on their pay',
      [M(SSN, { gender: 'Q' }), E(SSN), B(SSN)],
      ['field-invalid'],
    ],
  ])('%s', (_title, rows, codes) => expect(new Career().report(rows).codes).toEqual(codes));
});

describe('employment', () => {
  it('[19.2-B1] cannot be open twice with one employer', () => {
    expect(hired().report([E(SSN, { begin: '20260101' })]).codes).toEqual(['employment-already-open']);
    expect(hired().report([E(SSN, { system: 'L', begin: '20260101' })], { system: 'LEOFF' }).codes).toEqual([
      'employment-already-open',
    ]);
  });

  it('[19.2-B1] in DCP runs beside the pension', () => {
    expect(hired().report([E(SSN, { system: 'D', plan: '1' })], { system: 'DCP' }).codes).toEqual([]);
  });

  it('[19.2-B2] can be open with two employers, in one membership', () => {
    const { account } = hired().after(hire(SSN, { begin: '20240101' }), { employerId: 'county' });
    expect(account).toMatchObject({
      employments: [{}, {}],
      memberships: [{ entryDate: '2024-01-01' }],
      periods: [{ beginDate: '2024-01-01' }],
    });
  });

  it('can end and begin again in one report', () => {
    const { account } = hired().after([E(SSN, { begin: '20260701' }), E(SSN, { begin: '', end: '20260331' })]);
    expect(account.employments.map(({ beginDate, endDate }) => [beginDate, endDate])).toEqual([
      ['2025-01-01', '2026-03-31'],
      ['2026-07-01', null],
    ]);
  });

  it('cannot overlap one that has ended', () => {
    expect(hired({ end: '20260331' }).report([E(SSN, { begin: '20260331' })]).codes).toEqual(['employments-overlap']);
  });

  it('repeated from an earlier report changes nothing and says nothing', () => {
    const { messages, changes } = hired().report(hire(SSN));
    expect([messages, Object.values(changes).flat()]).toEqual([[], []]);
  });
});

describe('a profile for someone on file', () => {
  it.each([
    ['a new name', { last: 'Zinnia' }, { lastName: 'Zinnia' }],
    ['a corrected birth date', { born: '19850315' }, { birthDate: '1985-03-15' }],
    ['a name marked not to be changed', { last: 'Zinnia', nameFlag: 'N' }, { lastName: 'Yarrow' }],
    ['an address marked not to be changed', { city: 'Lacey', addressFlag: 'N' }, { addresses: [{ city: 'Olympia' }] }],
  ])('with %s', (_what, profile, member) =>
    expect(hired().after([M(SSN, profile)]).account.member).toMatchObject(member),
  );

  it("with another name and birth date is rejected, and reveals nothing of the SSN's owner", () => {
    const stranger = [M(SSN, { last: 'Zinnia', born: '19900101' }), E(SSN, { plan: '1' })];
    const { messages } = hired().report(stranger, { employerId: 'county' });
    expect(messages.map(({ code }) => code)).toEqual(['ssn-belongs-to-another']);
    expect(JSON.stringify(messages)).not.toMatch(/Yarrow|1985/);
  });
});
