import type * as z from 'zod';

import { formatted, type FieldMeta } from '../schema/fields.ts';
import { parseAddress, parseNetwork, parseRange, parseSpan, prefixLengthOf } from './addresses.ts';
import { parsePortRange } from './ports.ts';

type FieldBuilder = (meta?: FieldMeta) => z.ZodString;

function parsedBy(parse: (text: string) => unknown, expected: string): FieldBuilder {
  return (meta) =>
    formatted((value) => (parse(value) === undefined ? `“${value}” is not ${expected}.` : undefined), meta);
}

function orAny(parse: (text: string) => unknown): (text: string) => unknown {
  return (text) => (text === 'any' ? text : parse(text));
}

export const RANGE_EXAMPLES = 'an address, network or range, such as 10.0.0.5, 10.0.0.0/24 or 10.0.0.5-10.0.0.9';

export const ipAddress = parsedBy(parseAddress, 'an IPv4 address, such as 10.0.0.1');
export const ipAddressOrAny = parsedBy(orAny(parseAddress), 'an IPv4 address or “any”');
export const ipNetwork = parsedBy(parseNetwork, 'a network, such as 10.0.0.0/24');
export const ipSpan = parsedBy(parseSpan, 'an ascending range, such as 10.0.0.10-10.0.0.50');
export const ipRangeOrAny = parsedBy(orAny(parseRange), `“any”, ${RANGE_EXAMPLES}`);
export const subnetMask = parsedBy(prefixLengthOf, 'a subnet mask, such as 255.255.255.0');
export const portRangeOrAny = parsedBy(
  orAny(parsePortRange),
  'a port up to 65535, a range such as 8000-8080, or “any”',
);
