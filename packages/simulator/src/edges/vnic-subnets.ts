import { addressValue, isAddress } from '../addresses.ts';
import type { Edge } from '../estate.ts';
import { invalid } from '../refusal.ts';
import { all, one, textAt, textsAt, type Node } from '../xml.ts';

export interface Subnet {
  vnic: string;
  first: number;
  last: number;
  /** The edge's addresses in it, the primary one first. */
  own: string[];
}

/** The interface with this index, which must be set up. */
export function configuredVnic(edge: Edge, index: string | undefined): Node {
  const vnic = all(edge.config, 'vnics/vnic').find((candidate) => textAt(candidate, 'index') === index);
  if (!vnic || (textAt(vnic, 'isConnected') !== 'true' && !one(vnic, 'addressGroups/addressGroup'))) {
    throw invalid(`vNic ${index} is not configured on ${edge.id}.`);
  }
  return vnic;
}

export function internalSubnets(edge: Edge): Subnet[] {
  const internal = all(edge.config, 'vnics/vnic').filter((vnic) => textAt(vnic, 'type') !== 'uplink');
  return internal.flatMap((vnic) =>
    all(vnic, 'addressGroups/addressGroup').flatMap((group) => {
      const [primary = '', mask = ''] = [textAt(group, 'primaryAddress'), textAt(group, 'subnetMask')];
      if (!isAddress(primary) || !isAddress(mask)) return [];

      const first = (addressValue(primary) & addressValue(mask)) >>> 0;
      const own = [primary, ...textsAt(group, 'secondaryAddresses/ipAddress')];
      return [{ vnic: textAt(vnic, 'index') ?? '', first, last: first + (~addressValue(mask) >>> 0), own }];
    }),
  );
}
