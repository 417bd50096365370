import { compareNames } from './compare-names';

const ON_FILE = { firstName: 'Robert', middleName: 'Lee', lastName: 'Van Laurel-Ortíz' };

it.each([
  ['VAN LAUREL-ORTIZ, ROBERT L', 'both'],
  ['Robert VanLaurel Ortiz Jr.', 'both'],
  ['Ortiz, Bob', 'both'],
  ['Van Laurel-O, R', 'both'],
  ['Lee Van Laurel-Ortiz', 'both'],
  ['Van Laurel-Ortiz, Maya', 'one'],
  ['Birch, Robert', 'one'],
  ['Birch, Tomas', 'neither'],
])('%s agrees with the name on file in %s', (written, expected) =>
  expect(compareNames(written, ON_FILE)).toBe(expected),
);
