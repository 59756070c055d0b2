import * as z from 'zod';

import { networkOf, parseAddress, prefixLengthOf, type AddressRange } from '../../network/addresses.ts';
import { ipAddress, subnetMask } from '../../network/fields.ts';
import { choice, flag, integer, list, owned, text } from '../../schema/fields.ts';

const addressGroupSchema = z.object({
  primaryAddress: ipAddress(),
  subnetMask: subnetMask(),
  secondaryAddresses: list(ipAddress(), { item: 'ipAddress' }),
});

export const vnicSchema = z.object({
  index: integer(0, 9),
  name: text().optional(),
  type: choice({ internal: 'Internal', uplink: 'Uplink' }, { absent: 'internal' }),
  isConnected: flag(false, { label: 'Connected' }),
  portgroupId: text({ label: 'Network', reference: true }).optional(),
  portgroupName: owned(),
  addressGroups: list(addressGroupSchema, {
    item: 'addressGroup',
    noun: 'address group',
    title: (group) => group.primaryAddress,
  }),
  mtu: integer(68, 9000, { absent: 1500 }),
});

export type Vnic = z.output<typeof vnicSchema>;
export type AddressGroup = z.output<typeof addressGroupSchema>;

export function vnicName(vnic: Pick<Vnic, 'name' | 'index'>): string {
  return vnic.name || `vNic${vnic.index}`;
}

/** The manager lists all ten slots, used or not. */
export function isInUse(vnic: Vnic): boolean {
  return vnic.isConnected || vnic.addressGroups.length > 0;
}

export function subnetOf(group: AddressGroup): AddressRange | undefined {
  const address = parseAddress(group.primaryAddress);
  const prefixLength = prefixLengthOf(group.subnetMask);
  return address === undefined || prefixLength === undefined ? undefined : networkOf(address, prefixLength);
}

/** `10.0.0.1/24` */
export function describeAddressGroup(group: AddressGroup): string {
  return `${group.primaryAddress}/${prefixLengthOf(group.subnetMask) ?? group.subnetMask}`;
}

/** Every address that the edge itself has on these interfaces. */
export function ownAddresses(vnics: readonly Vnic[]): string[] {
  return vnics.flatMap((vnic) =>
    vnic.addressGroups.flatMap((group) => [group.primaryAddress, ...group.secondaryAddresses]),
  );
}
