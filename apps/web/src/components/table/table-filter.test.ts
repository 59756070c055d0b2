import { formatAddress, networkOf } from '@parapet/model/network/addresses';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { rowFinder } from './table-filter.ts';

const find = rowFinder([
  { id: 'name', value: ({ name }) => name, searchText: ({ behind = '' }) => behind },
  { id: 'deep', contents: ({ deep = '' }) => deep },
]);
const ROWS = [
  { name: 'Web – tier', behind: '10.10.4.0/24, 192.0.2.7 tcp/80,443' },
  { name: 'Pool', behind: '10.10.4.10-10.10.4.20 udp/5000-5010' },
  { name: 'Forward', behind: '198.51.100.5:21', deep: 'ftp/21' },
  { name: 'Printers', behind: '00:50:56:AA:BB:02', deep: 'icmp/echo-request' },
  { name: 'Open', deep: 'udp/any' },
];

test.each([
  ['10.10.4.11', 'Web Pool'],
  ['10.10.4.21', 'Web'],
  ['10.10.5.1', ''],
  ['10.10.', 'Web Pool'],
  ['198.51.100.0/24', 'Forward'],
  ['198.51.100.0 255.255.255.0', 'Forward'],
  ['10.10.4.0 0.0.0.255 pool', 'Pool'],
  ['10.10.4.200\u201310.10.5.9\u200B', 'Web'],
  ['10.10.4.11 192.0.2.7', 'Web'],
  ['192.0.2.7, 198.51.100.5', 'Web Forward'],
  ['5005', 'Pool Open'],
  ['tcp/5005', ''],
  ['443/TCP', 'Web'],
  ['tcp 21', 'Forward'],
  ['tcp/21,443', 'Web Forward'],
  ['icmp/8', 'Printers'],
  ['00-50-56-AA-BB-02', 'Printers'],
  ['0050.56aa.bb02', 'Printers'],
  ['0050.56aa.bb03', ''],
  ['TIER web -', 'Web'],
  ['any', ''],
  ['tcp/constructor', ''],
])('the filter “%s” finds: %s', (filter, names) => {
  expect(
    ROWS.filter(find(filter))
      .map(({ name }) => name.split(' ')[0])
      .join(' '),
  ).toBe(names);
});

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 11 });

test('an address finds exactly the subnets that contain it', () => {
  const address = fc.integer({ min: 0x0a_00_00_00, max: 0x0a_00_04_00 });
  check(address, address, fc.integer({ min: 21, max: 32 }), (wanted, base, length) => {
    const deep = `${formatAddress(networkOf(base, length).first)}/${length}`;
    expect(find(formatAddress(wanted))({ deep })).toBe(wanted >>> (32 - length) === base >>> (32 - length));
  });
});

test('a port finds exactly the ranges that contain it', () => {
  check(fc.nat(300), fc.nat(200), fc.nat(100), (port, first, more) => {
    const row = { deep: `tcp/999,${first}-${first + more}` };
    const inside = port >= first && port <= first + more;
    expect([`${port}`, `${port}/tcp`, `udp ${port}`].map((filter) => find(filter)(row))).toEqual([
      inside,
      inside,
      false,
    ]);
  });
});

test('a row is always found by its own name', () => {
  const piece = fc.oneof(fc.string(), fc.ipV4(), fc.constantFrom('tcp', '/', ',', '80', '\u00A0', '\u2013'));
  check(fc.array(piece), (pieces) => {
    const name = pieces.join(' ');
    expect(find(name)({ name })).toBe(true);
  });
});
