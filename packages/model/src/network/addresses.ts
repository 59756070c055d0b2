import * as z from 'zod';

/** IPv4 addresses as numbers, both ends included. */
export interface AddressRange {
  first: number;
  last: number;
}

/** Accepts four decimal parts only: `10.1`, `0x0a.0.0.1` and `010.0.0.1` mean different things to different readers. */
export function parseAddress(text: string): number | undefined {
  return z.regexes.ipv4.test(text) ? text.split('.').reduce((sum, part) => sum * 256 + Number(part), 0) : undefined;
}

export function formatAddress(address: number): string {
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.');
}

export function networkOf(address: number, prefixLength: number): AddressRange {
  const size = 2 ** (32 - prefixLength);
  const first = address - (address % size);
  return { first, last: first + size - 1 };
}

/** `a.b.c.d/n`. Host bits may be set, as they are in real managers' IP sets. */
export function parseNetwork(text: string): AddressRange | undefined {
  const [, base = '', length] = /^([\d.]+)\/(\d{1,2})$/.exec(text) ?? [];
  const address = parseAddress(base);
  return address === undefined || Number(length) > 32 ? undefined : networkOf(address, Number(length));
}

/** `a.b.c.d-e.f.g.h`, in ascending order. */
export function parseSpan(text: string): AddressRange | undefined {
  const [first, last, ...more] = text.split('-').map((part) => parseAddress(part.trim()));
  return first === undefined || last === undefined || more.length > 0 || first > last ? undefined : { first, last };
}

/** An address, a network or a span. */
export function parseRange(text: string): AddressRange | undefined {
  const address = parseAddress(text);
  return address === undefined ? (parseNetwork(text) ?? parseSpan(text)) : { first: address, last: address };
}

export function prefixLengthOf(mask: string): number | undefined {
  const bits = parseAddress(mask);
  const length = Math.clz32(~(bits ?? 0));
  return bits === 2 ** 32 - 2 ** (32 - length) ? length : undefined;
}

export function contains(outer: AddressRange, inner: AddressRange): boolean {
  return outer.first <= inner.first && inner.last <= outer.last;
}

export function overlaps(left: AddressRange, right: AddressRange): boolean {
  return left.first <= right.last && right.first <= left.last;
}

const byNumbers = new Intl.Collator('en', { numeric: true });

/** The entries of a comma-joined value in an order for people. The manager's own is arbitrary, and may change. */
export function sortedValues(value: string | undefined): string[] {
  return splitValues(value).toSorted(byNumbers.compare);
}

/** The entries of a comma-joined value, as IP sets and port lists have. */
export function splitValues(value: string | undefined): string[] {
  return (value ?? '')
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
}
