import { parseAddress } from '@parapet/model/network/addresses';

import { hasPorts, protocolNumber } from '../compile/protocols.ts';
import type { Packet } from '../policy.ts';
import { span } from '../space/ranges.ts';
import { EXAMPLE_SOURCE_PORT, ICMP, regionOf, type Region } from '../space/region.ts';

/** The packet to trace. By default its source port is 49152 and its ICMP type an echo request. */
export interface Probe extends Pick<
  Packet,
  'protocol' | 'source' | 'destination' | 'port' | 'sourcePort' | 'icmpType'
> {
  /** The index of the interface that it arrives on. By default, the one that leads back to the source. */
  vnic?: number | undefined;
}

export interface InvalidProbe {
  status: 'invalid';
  field: keyof Probe;
  message: string;
}

export function invalid(field: keyof Probe, message: string): InvalidProbe {
  return { status: 'invalid', field, message };
}

function upTo(value: number | undefined, max: number): value is number {
  return value !== undefined && Number.isInteger(value) && value >= 0 && value <= max;
}

/** The probe as a region, open in what is not known yet. */
export function readProbe(probe: Probe): Region | InvalidProbe {
  const source = parseAddress(probe.source.trim());
  const destination = parseAddress(probe.destination.trim());
  const protocol = protocolNumber(probe.protocol);
  const { port, sourcePort = EXAMPLE_SOURCE_PORT, icmpType = 8 } = probe;

  if (source === undefined) return invalid('source', `“${probe.source}” is not an IPv4 address.`);
  if (destination === undefined) return invalid('destination', `“${probe.destination}” is not an IPv4 address.`);
  if (protocol === undefined) return invalid('protocol', `“${probe.protocol}” is not a protocol, such as tcp or 47.`);

  const target = hasPorts(protocol) ? port : protocol === ICMP ? icmpType : 0;
  if (protocol === ICMP && !upTo(target, 255)) return invalid('icmpType', 'Give an ICMP type from 0 to 255.');
  if (!upTo(target, 65_535)) return invalid('port', 'Give a port from 0 to 65535.');
  if (!upTo(sourcePort, 65_535)) return invalid('sourcePort', 'Give a source port from 0 to 65535.');

  return regionOf({
    protocol: span(protocol),
    source: span(source),
    destination: span(destination),
    port: span(target),
    sourcePort: span(sourcePort),
    translatedDestination: span(destination),
    translatedPort: span(target),
  });
}
