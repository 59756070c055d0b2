/** Fields for addresses and ports. Each declares the reader that forms and the write path use for it. */
import type * as z from 'zod';

import { typedField, type FieldMeta } from '../schema/fields.ts';
import { readAddress, readAddressEntry, readMask, readRange, readSubnet, splitAddresses } from '../typed/addresses.ts';
import { readMac, splitMacs } from '../typed/macs.ts';
import { groupedDigits, readPortRange } from '../typed/ports.ts';
import { orAny, splitWords } from '../typed/reading.ts';
import type { Typing } from '../typed/typing.ts';

function fieldFor(typing: Typing): (meta?: FieldMeta) => z.ZodString {
  return (meta) => typedField(typing, meta);
}

export const ADDRESS_LIST: Typing = { read: readAddressEntry, split: splitAddresses, joined: true };
export const PORT_LIST: Typing = {
  read: readPortRange,
  split: splitWords,
  whole: groupedDigits,
  joined: true,
  anyIsEmpty: true,
};

export const ipAddress = fieldFor({ read: readAddress, split: splitAddresses });
export const ipAddressOrAny = fieldFor({ read: orAny(readAddress), split: splitAddresses });
export const ipNetwork = fieldFor({ read: readSubnet, split: splitAddresses });
export const ipSpan = fieldFor({ read: readRange, split: splitAddresses });
export const ipRangeOrAny = fieldFor({ read: orAny(readAddressEntry), split: splitAddresses });
export const subnetMask = fieldFor({ read: readMask });
export const portRangeOrAny = fieldFor({ read: orAny(readPortRange), whole: groupedDigits });
export const portRangeOrEmpty = fieldFor({ read: readPortRange, anyIsEmpty: true });
export const macAddress = fieldFor({ read: readMac, split: splitMacs });

export const addressList = fieldFor(ADDRESS_LIST);
export const portList = fieldFor(PORT_LIST);
export const macList = fieldFor({ read: readMac, split: splitMacs, joined: true });
