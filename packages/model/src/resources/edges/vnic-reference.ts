/** NAT rules, routes and DHCP bindings name an interface by its index, and are checked against the edge's interfaces. */
import type * as z from 'zod';

import { contains, type AddressRange } from '../../network/addresses.ts';
import type { Params, Reader } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { field, integer } from '../../schema/fields.ts';
import { edge } from './edge.ts';
import { isInUse, subnetOf, vnicName, type AddressGroup, type Vnic } from './vnic.ts';

export interface VnicContext {
  vnics: Vnic[];
}

export async function vnicContext(read: Reader, { edgeId }: Params): Promise<VnicContext> {
  return { vnics: (await read(edge, { edgeId })).vnics };
}

export function vnicReference(): z.ZodOptional<z.ZodNumber> {
  return field(integer(0, 9).optional(), { label: 'Interface', reference: true, required: true });
}

export function vnicAt(vnics: readonly Vnic[], index: number | undefined): Vnic | undefined {
  return vnics.find((vnic) => vnic.index === index);
}

export function vnicNameAt(vnics: readonly Vnic[], index: number | undefined): string {
  return index === undefined ? '' : vnicName(vnicAt(vnics, index) ?? { index });
}

export function vnicNames({ vnics }: VnicContext): Names {
  return (id) => (/^\d$/.test(id) ? vnicNameAt(vnics, Number(id)) : undefined);
}

export function unusedVnicProblem(vnics: readonly Vnic[], index: number | undefined): string | undefined {
  const vnic = vnicAt(vnics, index);
  return index === undefined || (vnic && isInUse(vnic)) ? undefined : `Interface ${index} is not in use on this edge.`;
}

/** The address group whose subnet holds all of `range`. */
export function groupHolding(vnic: Vnic, range: AddressRange): AddressGroup | undefined {
  return vnic.addressGroups.find((group) => {
    const subnet = subnetOf(group);
    return subnet !== undefined && contains(subnet, range);
  });
}
