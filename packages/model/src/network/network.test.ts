import { isIPv4 } from 'node:net';

import fc from 'fast-check';
import { expect, test } from 'vitest';

import { formatAddress, parseAddress, parseRange } from './addresses.ts';
import { parsePortRange } from './ports.ts';

const pieces = fc.constantFrom(
  '.',
  '.',
  '.',
  '/',
  '-',
  ',',
  ' ',
  '\n',
  '0',
  '00',
  '1',
  '10',
  '32',
  '33',
  '255',
  '256',
  '65535',
  '65536',
  '0x',
  'e',
  '٣',
);
const octet = fc.oneof(fc.nat(300).map(String), pieces);
const nearlyAddress = fc.tuple(octet, octet, octet, octet).map((parts) => parts.join('.'));
const text = fc.oneof(
  nearlyAddress,
  fc.array(fc.oneof(pieces, nearlyAddress), { maxLength: 4 }).map((parts) => parts.join('')),
);
const OPTIONS = { seed: 11, numRuns: 5000 };

test("an address is just what Node's own reader accepts, and prints as it was typed", () => {
  fc.assert(
    fc.property(text, (typed) => {
      const address = parseAddress(typed);
      expect(address === undefined ? undefined : formatAddress(address)).toBe(isIPv4(typed) ? typed : undefined);
    }),
    OPTIONS,
  );
});

test.each([
  ['addresses', parseRange, 2 ** 32 - 1],
  ['ports', parsePortRange, 65_535],
])('any text gives a whole, ascending range of %s or nothing', (_, parse, most) => {
  fc.assert(
    fc.property(text, (typed) => {
      const { first = 0, last = 0 } = parse(typed) ?? {};
      expect([Number.isInteger(first + last), first >= 0, first <= last, last <= most]).toEqual([
        true,
        true,
        true,
        true,
      ]);
    }),
    OPTIONS,
  );
});
