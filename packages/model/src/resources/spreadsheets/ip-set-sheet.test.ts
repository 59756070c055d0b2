import { expect, test } from 'vitest';

import { importSheet } from './import-sheet.ts';
import { ipSetSheetBelow } from './ip-set-sheet.ts';
import { exportSheet } from './sheet.ts';

const london = { id: 'datacenter-2', objectTypeName: 'Datacenter', name: 'London' };
const own = { objectId: 'ipset-1', name: 'web', value: '10.0.0.10,10.0.0.9', inheritanceAllowed: true };
const inherited = { objectId: 'ipset-2', name: 'jump', value: '10.1.0.1', inheritanceAllowed: true, scope: london };
const sheet = ipSetSheetBelow([inherited]);
const run = (rows) => importSheet(sheet, [own], new TextEncoder().encode(`Name;Addresses;Id\n${rows}`));

test('addresses are exported in order, and imported in any', () => {
  expect(exportSheet(sheet, [own])).toContain('10.0.0.9, 10.0.0.10');
  for (const cell of ['10.0.0.9, 10.0.0.10', '10.0.0.10 10.0.0.9'])
    expect(run(`web;${cell};`)).toMatchObject({ unchanged: 1, edited: [], added: [], problems: [] });
});

test("a row with an inherited set's id is left out, and refused if it would change that set", () => {
  expect(run('jump;10.1.0.1;ipset-2')).toMatchObject({
    items: [own],
    problems: [],
    warnings: [{ line: 2, message: '“jump” belongs to the datacenter “London”, so this row is left out.' }],
  });
  expect(run('jump;10.1.0.2;ipset-2')).toMatchObject({
    items: [own],
    problems: [{ line: 2, column: 'Id', message: expect.stringContaining('“London”. Change it there') }],
  });
});

test("a row with an inherited set's name adds a separate set, and says so", () => {
  expect(run('jump;10.1.0.2;')).toMatchObject({
    added: [{ name: 'jump', value: '10.1.0.2' }],
    edited: [],
    warnings: [{ line: 2, message: expect.stringContaining('“jump” of the datacenter “London” stays as it is') }],
  });
});
