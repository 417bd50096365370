import fc from 'fast-check';
import Papa from 'papaparse';
import { splitRow } from './delimited';

it('splits any well-formed row as Papa Parse does', () => {
  const rows = fc
    .array(fc.constantFrom('a', ' ', ',', '"', '""', '"b,c"'), { minLength: 1 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(rows, (row) => {
      const { data, errors } = Papa.parse(row, { delimiter: ',', newline: '\n' });
      expect(splitRow(row, ',')).toEqual(errors.length === 0 ? data[0] : row.split(','));
    }),
    { seed: 17, numRuns: 3000 },
  );
});
