import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { csvLines } from '../../csv.ts';
import { describeSheetProblem, MAX_SHEET_ROWS } from './grid.ts';
import { importSheet } from './import-sheet.ts';
import { ipSetSheet } from './ip-set-sheet.ts';

const read = (content) => importSheet(ipSetSheet, [], Buffer.from(content));
const cellsOf = ({ mapping: { columns, body } }) =>
  body.map(({ cells }) =>
    ['Name', 'Addresses'].map((header) => cells[columns.find(({ readAs }) => readAs === header).index]),
  );
const TEXT = 'Name,Addresses\r\nCafé €,"1.1.1.1, 2.2.2.2"\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('reading a spreadsheet', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${TEXT}`],
    ['UTF-16', utf16(`\uFEFF${TEXT}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16 without a mark', utf16(TEXT)],
    ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
    ['semicolons and a hint for Excel', 'sep=;\nName;Addresses\nCafé €;1.1.1.1, 2.2.2.2'],
    ['tabs and old Mac line ends', 'Name\tAddresses\rCafé €\t1.1.1.1, 2.2.2.2\r'],
    ['a title, empty rows and another order', 'Sets, by name\n\n ADDRESSES ;name;\n;;\n1.1.1.1, 2.2.2.2;Café €;\n\n'],
  ])('it takes %s', (_, content) => {
    expect(read(content).problems).toEqual([]);
    expect(cellsOf(read(content))).toEqual([['Café €', '1.1.1.1, 2.2.2.2']]);
  });

  test.each([
    ['', 'The file is empty.'],
    ['Name,b\n1,2', 'Line 1, column b: Say what this column is read as'],
    ['Name,Addresses,name\na,1.1.1.1,b', 'Line 1, column name: Say what this column is read as'],
    [`Name,Addresses${',x'.repeat(103)}`, 'more than 104 columns'],
    ['Name,Addresses\nWeb,"1.1.1.1\n2.2.2.2"\n\nb,c,d', 'Line 5, column 3: This cell has no header.'],
    ['Name,Addresses\na,"b\nc,d', 'Line 2, column Addresses: A quotation mark is not closed'],
    [Buffer.concat([Buffer.from('\uFEFFName,Addresses\n'), Buffer.of(0xe9)]), 'Line 2: This is not valid UTF-8'],
    [`Name,Addresses\n${'a,b\n'.repeat(MAX_SHEET_ROWS + 1)}`, 'more than 20,000 rows'],
    [Buffer.alloc(11 * 2 ** 20), 'over 10 MB'],
  ])('it says what is wrong with file %#', (content, message) => {
    expect(read(content).problems.map(describeSheetProblem)).toEqual([expect.stringContaining(message)]);
  });

  const awkward = fc.string({ unit: fc.constantFrom(...`ab0 ,;\t\n"'=+-@é€`) });

  test('any text comes back as it was written, and is never written as a formula', () => {
    const rows = fc.array(
      fc.tuple(
        awkward.filter((text) => text.trim() !== ''),
        awkward,
      ),
    );
    fc.assert(
      fc.property(rows, (written) => {
        expect(cellsOf(read(csvLines([['Name', 'Addresses'], ...written])))).toEqual(written);
        for (const [cell] of written) expect(csvLines([[cell]])).not.toMatch(/^"?\s*[=+\-@]/);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test('any bytes give rows or problems on lines that exist', () => {
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array(), awkward), (rest) => {
        const bytes = Buffer.concat([Buffer.from('Name,Addresses\n'), Buffer.from(rest)]);
        const { rows, problems } = read(bytes);
        const last = bytes.toString('latin1').split(/[\r\n]/).length;
        expect([...rows, ...problems].filter(({ line = 1 }) => line < 1 || line > last)).toEqual([]);
      }),
      { seed: 2, numRuns: 2000 },
    );
  });
});
