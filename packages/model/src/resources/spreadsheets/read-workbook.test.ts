import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { workbookOf, zipOf } from '../../../test/workbook.ts';
import { MAX_UNPACKED_MEGABYTES } from './grid.ts';
import { importSheet } from './import-sheet.ts';
import { ipSetSheet } from './ip-set-sheet.ts';
import { readWorkbook } from './read-workbook.ts';

const rowsOf = async (sheet) => (await readWorkbook(workbookOf([sheet])))[0].rows;
const refusalOf = async (bytes) => (await readWorkbook(bytes))[0].problem?.message;
const SMALL = [
  {
    rows: [
      ['Name', 'Addresses'],
      ['Web', '10.0.0.1'],
    ],
  },
];

describe('reading a workbook', () => {
  test('text, whole numbers, switches and the results of formulas are read as they show', async () => {
    const cells = [
      'a & <b>',
      8443,
      true,
      { formula: 'A9+1', value: 22 },
      { formula: 'B9', value: 'tcp' },
      { formula: 'C9', value: '' },
    ];
    const [row] = await rowsOf({ rows: [[], cells] });
    expect(row).toMatchObject({ line: 2, cells: ['a & <b>', '8443', 'true', '22', 'tcp', ''], doubts: new Map() });
  });

  test.each([
    [{ value: 46_027, style: 'date' }, 'Cell B1 was turned into a date or a time.'],
    [{ value: 3.39, style: 'time' }, 'Cell B1 was turned into a date or a time.'],
    [80.443, 'Cell B1 was turned into the number 80.443.'],
    [{ value: 22_443, style: 'grouped' }, 'Cell B1 was turned into the number 22,443.'],
    [{ formula: 'Z9', error: '#REF!' }, 'Cell B1 holds the error #REF!.'],
    [{ formula: 'Z9' }, 'Cell B1 has a formula without a result.'],
  ])('the cell %o is in doubt', async (cell, message) => {
    const [{ doubts }] = await rowsOf({ rows: [['a', cell]] });
    expect([...doubts]).toEqual([[1, expect.stringContaining(message)]]);
  });

  test('a cell in doubt stops an import only where its value matters', async () => {
    const date = { value: 46_027, style: 'date' };
    const rows = [
      ['Name', 'Addresses', 'Notes', 'Since'],
      ['Web', '10.0.0.1', date, date],
      ['Db', 10.1, '', ''],
    ];
    const run = async (count) => {
      const [grid] = await readWorkbook(workbookOf([{ rows: rows.slice(0, count) }]));
      return importSheet(ipSetSheet, [], grid, 'keep', { columns: { 3: '(ignored)' } });
    };
    expect((await run(2)).items).toMatchObject([{ name: 'Web', description: '2026-01-05' }]);
    expect((await run(3)).problems).toEqual([
      { line: 3, column: 'Addresses', message: expect.stringContaining('Cell B3') },
    ]);
  });

  test('a merged cell holds for each of its rows, but not for the columns beside it', async () => {
    const rows = [
      ['a', 'any', null, 1],
      [null, 'b', 'c', 2],
      [null, 'd', 'e', 3],
    ];
    expect((await rowsOf({ rows, merges: ['A1:A2', 'B1:C1'] })).map(({ cells }) => cells.join())).toEqual([
      'a,any,,1',
      'a,b,c,2',
      ',d,e,3',
    ]);
  });

  test('hidden rows, struck rows and banners are told apart', async () => {
    const rows = [['a', 'b', 'c'], ['a', 'b'], ['a', { value: 'b', style: 'struck' }], ['Web tier']];
    const read = await rowsOf({ rows, hiddenLines: [2], merges: ['A4:C4'] });
    expect(read.map(({ look }) => look)).toEqual([undefined, 'hidden', 'struck', 'banner']);
  });

  test('each sheet that holds anything is offered', async () => {
    const sheets = [
      { name: 'Empty', rows: [] },
      { name: 'Chart', kind: 'chartsheet', rows: [] },
      { ...SMALL[0], name: 'Old', hidden: true },
      { ...SMALL[0], name: 'Sets' },
    ];
    expect(await readWorkbook(workbookOf(sheets))).toMatchObject([
      { name: 'Old', hidden: true },
      { name: 'Sets', hidden: false },
    ]);
  });

  const oldContainer = (name) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(name, 'utf16le')]);

  test.each([
    ['old format of Excel (.xls)', oldContainer('Workbook')],
    ['is encrypted', oldContainer('EncryptedPackage')],
    ['OpenDocument file (.ods)', zipOf({ mimetype: 'x', 'content.xml': '<a/>' })],
    ['binary workbook (.xlsb)', zipOf({ 'xl/workbook.bin': 'x' })],
    ['no .xlsx workbook', zipOf({ 'word/document.xml': '<a/>' })],
    ['damaged or cut off', workbookOf(SMALL).subarray(0, 900)],
    ['is empty', workbookOf([{ rows: [] }])],
    ['Cell DA1 of a sheet is filled', workbookOf([{ rows: [['a', { value: 1, at: 'DA1' }]] }])],
    ['over 10 MB', Buffer.concat([workbookOf(SMALL), Buffer.alloc(10 * 2 ** 20)])],
  ])('a refusal says “%s”', async (message, bytes) => {
    expect(await refusalOf(bytes)).toContain(message);
  });

  test('a colour in the last cell of the sheet does no harm', async () => {
    expect(await rowsOf({ rows: [['a', { style: 'date', at: 'XFD1048576' }]] })).toMatchObject([{ cells: ['a'] }]);
  });

  test('the limit holds for what the parts unpack to, whatever the archive states', async () => {
    const size = (MAX_UNPACKED_MEGABYTES + 1) * 2 ** 20;
    const bytes = workbookOf(SMALL, { 'xl/big.xml': ' '.repeat(size) });
    expect(await refusalOf(bytes)).toContain('unpacks to more than 32 MB');

    const stated = Buffer.from(Uint32Array.of(size).buffer);
    for (const at of [bytes.indexOf(stated), bytes.lastIndexOf(stated)]) bytes.writeUInt32LE(100, at);
    expect(await refusalOf(bytes)).toContain('unpacks to more than 32 MB');
  });

  test('a damaged byte gives a refusal or the same cells, and never other cells', async () => {
    const whole = workbookOf(SMALL);
    const [{ rows }] = await readWorkbook(whole);
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
        const bytes = Buffer.from(whole);
        bytes[at] ^= flip;
        const [grid] = await readWorkbook(bytes);
        expect(grid.rows).toEqual(grid.problem ? [] : rows);
      }),
      { seed: 5, numRuns: 150 },
    );
  });
});
