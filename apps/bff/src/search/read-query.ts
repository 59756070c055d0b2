import { parseRange, splitValues, type AddressRange } from '@parapet/model/network/addresses';
import { parsePortRange } from '@parapet/model/network/ports';
import { readAddressEntries } from '@parapet/model/typed/addresses';
import { plain } from '@parapet/model/typed/characters';
import { readMac } from '@parapet/model/typed/macs';
import { readPorts } from '@parapet/model/typed/ports';
import { readServices } from '@parapet/model/typed/services';

import { FACT, normalised } from './segment.ts';

export interface SoughtRange extends AddressRange {
  facts: number[];
}

const TRANSPORTS: Readonly<Record<string, number>> = { TCP: FACT.tcp, UDP: FACT.udp };

function rangesOf(entries: string[], parse: typeof parseRange, facts: number[]): SoughtRange[] {
  return entries.flatMap((entry) => parse(entry) ?? []).map((range) => ({ ...range, facts }));
}

function soughtRanges(query: string): SoughtRange[] {
  const addresses = readAddressEntries(query).value;
  if (addresses) return rangesOf(addresses, parseRange, [FACT.address]);

  const ports = readPorts(query.replace(/^port[ /:]/, '')).value;
  if (ports) return rangesOf(ports, parsePortRange, Object.values(TRANSPORTS));

  return (readServices(query).value ?? []).flatMap(({ applicationProtocol, value }) => {
    const fact = TRANSPORTS[applicationProtocol];
    return fact === undefined ? [] : rangesOf(splitValues(value), parsePortRange, [fact]);
  });
}

/** The texts to look for, as typed first since a name may be spelt so, and the addresses or ports that they mean. */
export function readQuery(typed: string): { spellings: string[]; ranges: SoughtRange[] } {
  const query = plain(typed).toLowerCase();
  const spellings = [typed, query, readMac(query).value ?? ''].map(normalised).filter(Boolean);
  return { spellings: [...new Set(spellings)], ranges: soughtRanges(query) };
}
