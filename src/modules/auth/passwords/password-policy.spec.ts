import { faultsInPassword } from './password-policy';

it.each([
  ['Granite-ot71', []],
  ['[26.0-R1b] Granite-o71', ['password-too-short']],
  ['[26.0-R1b] graniteotter71', ['password-too-plain']],
  ['granite otter 71', []],
  ['Überlänge-straße', []],
  ['[26.0-R1b] Granite-PENA-71', ['password-has-name']],
  ['Granite-jp.work-71', ['password-has-name']],
  ['Password12345!', ['password-common']],
])('%s gives %j', (title, codes) => {
  const password = title.replace(/^\[.*\] /, '');
  expect(faultsInPassword(password, { name: 'Jo Peña', email: 'jp.work@example.com' }).map(({ code }) => code)).toEqual(
    codes,
  );
});
