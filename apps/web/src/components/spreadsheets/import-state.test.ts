import { importSheet } from '@parapet/model/resources/spreadsheets/import-sheet';
import { ipSetSheet } from '@parapet/model/resources/spreadsheets/ip-set-sheet';
import { withColumnReadAs } from '@parapet/model/resources/spreadsheets/map-columns';
import { headingsOf } from '@parapet/model/resources/spreadsheets/sheet';
import { expect, test } from 'vitest';

import { needsMapping, openGrids, withRestIgnored } from './import-state.ts';
import { previewOf } from './preview-table.ts';

const headings = headingsOf(ipSetSheet);
const gridOf = (text, more) => ({
  rows: text.split('\n').map((row, at) => ({ line: at + 1, cells: row.split(',') })),
  ...more,
});
const run = (grid, choices, held = []) => importSheet(ipSetSheet, held, grid, 'keep', choices);
const OWN = 'Name,Addresses\nWeb,10.0.0.1';

test('a workbook opens on the visible sheet that looks most like the table', () => {
  expect(openGrids([gridOf('Read me,first'), gridOf(OWN, { hidden: true }), gridOf(OWN)], headings).at).toBe(2);
});

test('the mapping is skipped only where nothing was guessed or asked', () => {
  const needed = (text) => needsMapping([gridOf(text)], run(gridOf(text)));
  expect([OWN, 'Object,IP\nWeb,10.0.0.1', `${OWN}\n,10.0.0.2`].map(needed)).toEqual([false, true, true]);
});

test('a mended file keeps its mapping, and a file with other columns does not', () => {
  const choices = { columns: { 1: 'Addresses' } };
  const earlier = { grids: [gridOf('Name,Netz\nWeb,oops')], at: 0, choices: { 0: choices } };
  expect(openGrids([gridOf('Name,Netz\nWeb,10.0.0.1')], headings, earlier).choices).toEqual({ 0: choices });
  expect(openGrids([gridOf('Name,Owner\nWeb,Ops')], headings, earlier).choices).toEqual({});
});

test('a column that loses its heading to another is open again, until the rest is ignored', () => {
  const grid = gridOf('Name,IP,Old IP\nWeb,10.0.0.1,10.9.9.9');
  const moved = withColumnReadAs(withColumnReadAs({}, 1, 'Addresses'), 2, 'Addresses');
  const { mapping } = run(grid, moved);
  expect(mapping.columns.map(({ readAs }) => readAs)).toEqual(['Name', undefined, 'Addresses']);
  expect(run(grid, withRestIgnored(moved, mapping)).items).toMatchObject([{ value: '10.9.9.9' }]);
});

test('the preview shows what the items will be, beside what they were', () => {
  const held = run(gridOf(`${OWN}\nDb,10.0.1.1`)).items.map((set, at) => ({ ...set, objectId: `ipset-${at}` }));
  const result = run(gridOf('Name,Addresses\nWeb,10.0.0.0 255.255.255.0\nDb,10.0.1.1'), {}, held);
  expect(previewOf(ipSetSheet, result, 'keep').rows).toEqual([
    { line: 2, change: 'Change', cells: [{ text: 'Web' }, { text: '10.0.0.0/24', was: '10.0.0.1' }, { text: 'yes' }] },
  ]);
});
