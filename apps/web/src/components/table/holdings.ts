/** The addresses, MACs and services in a filter or in a cell, each as an interval in a space of its own. */
import { parseRange } from '@parapet/model/network/addresses';
import { ICMP_TYPES, parsePortRange } from '@parapet/model/network/ports';
import { readAddressEntries } from '@parapet/model/typed/addresses';
import { readMac, readMacs } from '@parapet/model/typed/macs';
import { readPorts } from '@parapet/model/typed/ports';
import { readServices } from '@parapet/model/typed/services';

export interface Holding {
  /** A `port` is one of TCP or of UDP. */
  space: 'address' | 'mac' | 'icmp' | 'tcp' | 'udp' | 'port';
  first: number;
  last: number;
}

const WHOLE = { first: 0, last: 65_535 };

/** FTP and the like are named in place of the protocol that carries them. */
const SPACES: [RegExp, Holding['space']][] = [
  [/^icmp$/, 'icmp'],
  [/tcp$|^ftp$|^oracle_tns$/, 'tcp'],
  [/udp$|_broadcast$/, 'udp'],
  [/^any$/, 'port'],
];

function ofAddress(text: string): Holding[] {
  const range = parseRange(text);
  return range ? [{ space: 'address', ...range }] : [];
}

function ofMac(mac: string | undefined): Holding[] {
  const value = Number.parseInt(mac?.replaceAll(':', '') ?? '', 16);
  return mac ? [{ space: 'mac', first: value, last: value }] : [];
}

function ofService(protocol: string, values: string): Holding[] {
  const space = SPACES.find(([pattern]) => pattern.test(protocol))?.[1];
  if (!space) return [];
  return values.split(',').flatMap((value) => {
    const range = value === 'any' ? WHOLE : parsePortRange(String(ICMP_TYPES[value] ?? value));
    return range ? [{ space, ...range }] : [];
  });
}

/** What typed or pasted text stands for, in any spelling that a form takes. Nothing, if it is just words. */
export function readHoldings(typed: string): Holding[] {
  return (
    readMacs(typed).value?.flatMap(ofMac) ??
    readAddressEntries(typed).value?.flatMap(ofAddress) ??
    readPorts(typed).value?.flatMap((ports) => ofService('any', ports)) ??
    readServices(typed).value?.flatMap(({ applicationProtocol, value = '' }) =>
      ofService(applicationProtocol.toLowerCase(), value),
    ) ??
    []
  );
}

const ADDRESSES = /(?<![\d.])\d{1,3}(?:\.\d{1,3}){3}(?:\/\d{1,2}| ?- ?\d{1,3}(?:\.\d{1,3}){3})?(?!\d)/g;
const MACS = /\b[\da-f]{2}(?:[:-][\da-f]{2}){5}\b/g;
const SERVICES = /\b([a-z_]+)\/([\w-]+(?:, ?\d+(?:-\d+)?(?![\d.]))*)/g;

/** Whatever a cell's text, in lower case, mentions. */
export function holdingsIn(text: string): Holding[] {
  return [
    ...(text.match(ADDRESSES) ?? []).flatMap(ofAddress),
    ...(text.match(MACS) ?? []).flatMap((mac) => ofMac(readMac(mac).value)),
    ...[...text.matchAll(SERVICES)].flatMap(([, protocol = '', values = '']) =>
      ofService(protocol, values.replaceAll(' ', '')),
    ),
  ];
}

export function meet(left: Holding, right: Holding): boolean {
  if (left.first > right.last || right.first > left.last) return false;
  const spaces = [left.space, right.space];
  return left.space === right.space || (spaces.includes('port') && (spaces.includes('tcp') || spaces.includes('udp')));
}
