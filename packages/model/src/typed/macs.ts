import { listOf, oneOf, refuse, splitParts, splitWords, type Reader, type Reading } from './reading.ts';

const SPELLINGS = [/^\w\w([-: ])\w\w(\1\w\w){4}$/, /^\w{4}([-.])\w{4}\1\w{4}$/, /^\w{6}-?\w{6}$/];

function mac(entry: string): Reading<string> {
  const digits = entry.replaceAll(/[-:. ]/g, '').toLowerCase();
  return /^[\da-f]{12}$/.test(digits) && SPELLINGS.some((spelling) => spelling.test(entry))
    ? { value: digits.replaceAll(/..(?!$)/g, '$&:') }
    : refuse(entry, 'is not a MAC address, such as 00:50:56:a1:b2:c3.');
}

export function splitMacs(typed: string): string[] {
  return splitParts(typed).flatMap((part) => (mac(part).value ? [part] : splitWords(part)));
}

/** With colons, dashes, Cisco's dots or nothing between the digits, each as `00:50:56:a1:b2:c3`. */
export const readMacs: Reader<string[]> = listOf(mac, splitMacs);
export const readMac: Reader = oneOf(readMacs, 'MAC address');
