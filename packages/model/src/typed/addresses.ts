import { formatAddress, networkOf, parseAddress, prefixLengthOf } from '../network/addresses.ts';
import { plain } from './characters.ts';
import { accept, listOf, oneOf, quoted, refuse, splitParts, type Reader, type Reading } from './reading.ts';

const RANGE_EXAMPLES = 'an address, network or range, such as 10.0.0.5, 10.0.0.0/24 or 10.0.0.5-10.0.0.9';

const ALL_ONES = 2 ** 32 - 1;

function addressIn(entry: string, text: string, expected: string): Reading<number> {
  const parts = /^\d+(\.\d+){3}$/.test(text) ? text.split('.') : [];
  const value = parts.length > 0 ? parseAddress(text) : undefined;
  if (value !== undefined) return { value };

  const padded = parts.find((part) => /^0\d/.test(part));
  const large = parts.find((part) => Number(part) > 255);
  let cause = '';
  if (padded) cause = ` Some devices read a part with a leading zero, such as ${padded.slice(0, 4)}, as octal.`;
  else if (large) cause = ' No part can be above 255.';
  else if (/^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text)) cause = ' The manager takes only IPv4.';
  return refuse(entry, `is not ${cause ? expected.replace(/, such as .*/, '') : expected}.${cause}`);
}

/** The prefix length of a wildcard such as 0.0.0.255, as Cisco's access lists have. */
function wildcardLength(text: string): number | undefined {
  const bits = parseAddress(text);
  return bits === undefined ? undefined : prefixLengthOf(formatAddress(ALL_ONES - bits));
}

/** No host is in 0.0.0.0/8 or 255.0.0.0/8, so after an address these can only be meant as masks. */
const NO_HOST = /^(0|255)\./;

function isMaskOf(base: string | undefined, next: string): boolean {
  const address = base && /^[\d.]{7,15}$/.test(base) ? parseAddress(base) : undefined;
  if (address === undefined || parseAddress(next) === undefined) return false;
  if (NO_HOST.test(next)) return true;

  const length = prefixLengthOf(next) ?? wildcardLength(next);
  return length !== undefined && networkOf(address, length).first === address;
}

/** The entries of a list of addresses. An address and the mask after it on the same line are one entry. */
export function splitAddresses(typed: string): string[] {
  return splitParts(typed).flatMap((part) => {
    const words = part
      .replaceAll(/(?<=\d) to (?=\d)/gi, '-')
      .replaceAll(/(?<=\d) (?:net)?mask (?=\d)/gi, '/')
      .replaceAll(/(?<=^| )host (?=[\d.]+(?: |$))/gi, '')
      .replaceAll(/ ?([-/]) ?/g, '$1')
      .split(' ');

    const entries: string[] = [];
    for (const word of words) {
      entries.push(isMaskOf(entries.at(-1), word) ? `${entries.pop()} ${word}` : word);
    }
    return entries;
  });
}

function subnet(entry: string, expected = 'a network, such as 10.0.0.0/24'): Reading<string> {
  const [, base = '', separator, suffix = ''] = /^([^/ ]+)([/ ])([\d.]+)$/.exec(entry) ?? [];
  const address = addressIn(entry, base, expected);
  if (address.problem !== undefined) return address;

  let length = /^\d{1,2}$/.test(suffix) ? Number(suffix) : (prefixLengthOf(suffix) ?? wildcardLength(suffix));
  if (length === undefined && suffix.includes('.')) {
    return refuse(entry, `is not a network: ${quoted(suffix)} is neither a subnet mask nor a wildcard.`);
  }
  if (length === undefined || length > 32) return refuse(entry, `is not ${expected}. A prefix is at most /32.`);

  // These two are masks and wildcards at once, with opposite meanings.
  const zeros = suffix === '0.0.0.0' && address.value !== 0;
  if ((zeros && separator === '/') || (suffix === '255.255.255.255' && address.value === 0)) {
    return refuse(entry, `can mean one address or every address. Write ${base}/32 or 0.0.0.0/0.`);
  }
  if (zeros) length = 32;

  const value = `${base}/${length}`;
  const { first } = networkOf(address.value, length);
  const whole = `${formatAddress(first)}/${length}`;
  return accept(value, first === address.value ? [] : [`${value} stands for the whole network ${whole}.`]);
}

function span(entry: string, expected = 'an ascending range, such as 10.0.0.10-10.0.0.50'): Reading<string> {
  const [, from = '', to = ''] = /^([^-]+)-([^-]+)$/.exec(entry) ?? [];
  const first = addressIn(entry, from, expected);
  if (first.problem !== undefined) return first;
  if (/^\d+$/.test(to)) return refuse(entry, `is not ${expected}. Write the last address in full.`);

  const last = addressIn(entry, to, expected);
  if (last.problem !== undefined) return last;
  return first.value > last.value ? refuse(entry, `is not ${expected}. It ends before it begins.`) : { value: entry };
}

function host(entry: string, expected = 'an IPv4 address, such as 10.0.0.1'): Reading<string> {
  const address = addressIn(entry, entry, expected);
  if (address.problem !== undefined) return address;

  const length = NO_HOST.test(entry) && (prefixLengthOf(entry) ?? wildcardLength(entry));
  if (!length || entry === '0.0.0.0') return { value: entry };
  return accept(entry, [
    `${entry} looks like a mask, but stands alone and counts as one address. Write a subnet as address/${length}.`,
  ]);
}

function addressEntry(entry: string): Reading<string> {
  if (/[/ ]/.test(entry)) return subnet(entry, RANGE_EXAMPLES);
  return entry.includes('-') ? span(entry, RANGE_EXAMPLES) : host(entry, RANGE_EXAMPLES);
}

export const readAddresses: Reader<string[]> = listOf(host, splitAddresses);
export const readAddress: Reader = oneOf(readAddresses, 'address');

/** `a/24`, `a/255.255.255.0`, `a 255.255.255.0` or `a 0.0.0.255`, each as `a/24`. */
export const readSubnets: Reader<string[]> = listOf(subnet, splitAddresses);
export const readSubnet: Reader = oneOf(readSubnets, 'network');

export const readRanges: Reader<string[]> = listOf(span, splitAddresses);
export const readRange: Reader = oneOf(readRanges, 'range');

/** Addresses, subnets and ranges in any mix, as an IP set holds them. */
export const readAddressEntries: Reader<string[]> = listOf(addressEntry, splitAddresses);
export const readAddressEntry: Reader = oneOf(readAddressEntries, 'address, network or range');

/** `255.255.255.0`, `/24` or `24`, each as the first. */
export function readMask(typed: string): Reading<string> {
  const text = plain(typed);
  if (prefixLengthOf(text) !== undefined) return { value: text };

  const length = Number(/^\/? ?(\d{1,2})$/.exec(text)?.[1]);
  return length <= 32
    ? { value: formatAddress(networkOf(ALL_ONES, length).first) }
    : refuse(text, 'is not a subnet mask, such as 255.255.255.0.');
}
