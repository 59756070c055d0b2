import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { formatAddress, networkOf, parseRange } from '../network/addresses.ts';
import { readAddress, readAddressEntries, readMask, readRange, readSubnet, readSubnets } from './addresses.ts';
import { readMac, readMacs } from './macs.ts';
import { readWholeNumber } from './numbers.ts';
import { readPort, readPortRange, readPorts } from './ports.ts';
import { orAny } from './reading.ts';
import { readServices } from './services.ts';

const SEEDED = { seed: 20, numRuns: 500 };

function services(typed) {
  const reading = readServices(typed);
  const value = reading.value?.map((one) => [one.applicationProtocol.toLowerCase(), one.value].filter(Boolean));
  return { ...reading, value: value?.map((parts) => parts.join('/')) };
}

describe('spellings', () => {
  test.each([
    [readAddress, ' 10.0.0.1\u200B,\n', '10.0.0.1'],
    [orAny(readAddress), ' ANY ', 'any'],
    [readSubnet, '10.9.0.0 255.255.255.0', '10.9.0.0/24'],
    [readSubnet, '10.9.0.0/255.255.255.0', '10.9.0.0/24'],
    [readSubnet, '10.8.0.0\t0.0.0.255', '10.8.0.0/24'],
    [readSubnet, '10.8.0.0 / 16', '10.8.0.0/16'],
    [readSubnet, '10.8.0.0 netmask 255.255.0.0', '10.8.0.0/16'],
    [readSubnet, '10.8.0.1 0.0.0.0', '10.8.0.1/32'],
    [readSubnet, '0.0.0.0 0.0.0.0', '0.0.0.0/0'],
    [readSubnet, '224.0.0.0 240.0.0.0', '224.0.0.0/4'],
    [readSubnets, '10.1.0.0/24\r\n10.2.0.0/24\r\n', ['10.1.0.0/24', '10.2.0.0/24']],
    [readRange, '10.0.0.1\u00A0\u2013\u00A010.0.0.9', '10.0.0.1-10.0.0.9'],
    [readAddressEntries, 'host 10.0.0.1 10.1.0.0 255.255.0.0;10.0.0.2', ['10.0.0.1', '10.1.0.0/16', '10.0.0.2']],
    [readAddressEntries, '10.0.0.1 224.0.0.0', ['10.0.0.1', '224.0.0.0']],
    [readMask, '/20', '255.255.240.0'],
    [readPorts, '20 21', ['20', '21']],
    [readPorts, '80,443,', ['80', '443']],
    [readPortRange, '8000 \u2013 8080', '8000-8080'],
    [readMac, '00-50-56-AA-BB-02', '00:50:56:aa:bb:02'],
    [readMacs, '0050.56aa.bb02 005056AABB03', ['00:50:56:aa:bb:02', '00:50:56:aa:bb:03']],
    [readWholeNumber, '\u00A030\n', 30],
    [services, 'tcp/80, TCP/443', ['tcp/80', 'tcp/443']],
    [services, 'udp:53, 5000 - 5010', ['udp/53,5000-5010']],
    [services, '443/tcp 53/udp', ['tcp/443', 'udp/53']],
    [services, '67,68/udp', ['udp/67,68']],
    [services, 'tcp 20 21 udp 53', ['tcp/20,21', 'udp/53']],
    [services, '80 tcp', ['tcp/80']],
    [services, 'TCP/UDP 53', ['tcp/53', 'udp/53']],
    [services, 'icmp/8; icmp echo reply\nicmp', ['icmp/echo-request', 'icmp/echo-reply', 'icmp']],
    [services, 'tcp/any, udp', ['tcp', 'udp']],
  ])('%#: a usual spelling reads without a remark', (read, typed, value) => {
    expect(read(typed)).toEqual({ value });
  });

  test.each([
    [readAddress, '010.0.0.1', /leading zero/],
    [readAddress, '10.0.0.256', /above 255/],
    [readAddress, '10.0.0.1 10.0.0.2', /list of 2/],
    [readAddress, '10.0.0.1\u200B0', /zero-width space \(U\+200B\)/],
    [readAddress, '\u202E10.0.0.1', /right-to-left override/],
    [readAddressEntries, '2001:db8::/64', /only IPv4/],
    [readAddressEntries, '10.0.0.0 255.0.255.0', /neither a subnet mask nor a wildcard/],
    [readAddressEntries, '0.0.0.0 255.255.255.255', /one address or every address/],
    [readAddressEntries, '10.0.0.0/33', /at most \/32/],
    [readAddressEntries, '10.0.0.0-24', /in full/],
    [readAddressEntries, '10.0.0.1\n-10.0.0.9', /“-10.0.0.9” is not/],
    [readRange, '10.0.0.9-10.0.0.1', /ends before it begins/],
    [readPort, '80,81', /list of 2/],
    [readPort, '80-81', /is a range/],
    [readPorts, '10\u202F443', /port 10443 or two ports/],
    [readPorts, '65536', /up to 65535/],
    [readWholeNumber, '2.5', /not a whole number/],
    [readWholeNumber, '1,000', /more than one way/],
    [readWholeNumber, '80,81', /more than one number/],
    [readWholeNumber, '1e3', /not a whole number/],
    [readMac, '00:50:56:aa:bb', /not a MAC address/],
    [services, 'tcp/8,080', /port 8080 or two ports/],
    [services, 'tcp, 80', /every port or only some/],
    ...['tcp/', 'tcp udp 53', '80 tcp 443', 'https', 'any'].map((typed) => [services, typed, /not a service/]),
  ])('%#: a refusal names its cause', (read, typed, cause) => {
    expect(read(typed).problem).toMatch(cause);
  });

  test.each([
    [readAddressEntries, '10.9.0.0, 255.255.255.0', /255.255.255.0 looks like a mask/],
    [readAddressEntries, '10.9.0.0\n0.0.0.255', /0.0.0.255 looks like a mask/],
    [readSubnet, '10.9.0.5 255.255.255.0', /whole network 10.9.0.0\/24/],
    [readPorts, '8,443', /two ports/],
    [services, '143', /counts as TCP/],
  ])('%#: what may not be meant gets a warning', (read, typed, warning) => {
    expect(read(typed).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

describe('properties', () => {
  const address = fc.integer({ min: 2 ** 24, max: 223 * 2 ** 24 }).map((bits) => bits + 1 - (bits % 4));
  const separator = fc.constantFrom(',', ', ', ';', '\n', '\r\n', ' ', '\t', '\u00A0', ',\u200B');
  const entry = fc.oneof(
    address.map((bits) => [formatAddress(bits), { first: bits, last: bits }]),
    fc.tuple(address, fc.constantFrom('-', ' - ', '\u2013', ' to ')).map(([first, dash]) => {
      return [formatAddress(first) + dash + formatAddress(first + 4), { first, last: first + 4 }];
    }),
    fc.tuple(address, fc.integer({ min: 8, max: 31 }), fc.nat(3)).map(([bits, length, spelling]) => {
      const range = networkOf(bits, length);
      const mask = formatAddress(networkOf(2 ** 32 - 1, length).first);
      const suffixes = [`/${length}`, `/${mask}`, ` ${mask}`, ` ${formatAddress(range.last - range.first)}`];
      return [formatAddress(range.first) + suffixes[spelling], range];
    }),
  );

  test('a list of addresses means the same in every spelling', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(entry, separator)), (entries) => {
        const { value } = readAddressEntries(entries.map(([[text], after]) => text + after).join(''));
        expect(value.map(parseRange)).toEqual(entries.map(([[, range]]) => range));
      }),
      SEEDED,
    );
  });

  const noise = fc
    .array(fc.constantFrom(...'1 20 443 0 10.0.0.0 255.255.0.0 tcp udp / - , ; .'.split(' '), ' ', '\n', '\u200B'), {
      maxLength: 7,
    })
    .map((parts) => parts.join(''));

  test('a canonical value reads as itself', () => {
    fc.assert(
      fc.property(noise, fc.constantFrom(readAddressEntries, readPorts, services), (typed, read) => {
        const { value } = read(typed);
        if (value) expect(read(value.join('\n')).value).toEqual(value);
      }),
      { ...SEEDED, numRuns: 5000 },
    );
  });

  test('no number is dropped, joined or made up', () => {
    const numbers = (text) => (text.match(/\d+/g) ?? []).map(Number);
    fc.assert(
      fc.property(noise, fc.constantFrom(readPorts, services, readWholeNumber), (typed, read) => {
        const { value } = read(typed);
        if (value !== undefined) expect(numbers(String(value))).toEqual(numbers(typed));
      }),
      { ...SEEDED, numRuns: 5000 },
    );
  });
});
