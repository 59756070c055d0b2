import { formatAddress, overlaps, parseRange, parseSpan, type AddressRange } from '../../network/addresses.ts';
import { call, defineDocument } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { errorsUnder } from '../../schema/problems.ts';
import type { FieldError } from '../../schema/validate.ts';
import { edge, EDGE } from '../edges/edge.ts';
import { groupHolding, vnicAt, vnicNames, type VnicContext } from '../edges/vnic-reference.ts';
import { describeAddressGroup, isInUse, ownAddresses, subnetOf, vnicName, type Vnic } from '../edges/vnic.ts';
import { memberCandidates, type Candidate } from '../objects/security-group.ts';
import { dhcpSchema, type Dhcp, type IpPool, type StaticBinding } from './dhcp-schema.ts';

export interface DhcpContext extends VnicContext {
  /** Those of the edge's datacenter. None, from a manager that does not list them. */
  machines: Candidate[];
}

export function dhcpNames(context: DhcpContext): Names {
  const machines = new Map(context.machines.map(({ objectId, name }) => [objectId, name]));
  const vnicNameOf = vnicNames(context);
  return (id) => machines.get(id) ?? vnicNameOf(id);
}

/** DHCP listens on internal interfaces only. */
export function dhcpVnics(vnics: readonly Vnic[]): Vnic[] {
  return vnics.filter((vnic) => vnic.type === 'internal' && isInUse(vnic));
}

export function vnicOfPool({ ipRange }: IpPool, vnics: readonly Vnic[]): Vnic | undefined {
  const range = parseSpan(ipRange);
  return range && dhcpVnics(vnics).find((vnic) => groupHolding(vnic, range));
}

function meets(range: AddressRange, text: string): boolean {
  const other = parseRange(text);
  return other !== undefined && overlaps(range, other);
}

/** Why the edge cannot hand out `range` on any of these interfaces. */
function placementProblem(range: AddressRange, vnics: readonly Vnic[]): string | undefined {
  for (const vnic of vnics) {
    const group = groupHolding(vnic, range);
    const subnet = group && subnetOf(group);
    if (!subnet) continue;

    const own = ownAddresses([vnic]).find((address) => meets(range, address));
    if (own) return `${own} is the edge's own address on ${vnicName(vnic)}.`;
    if (range.first === subnet.first) return `${formatAddress(subnet.first)} is the address of the subnet itself.`;
    return range.last === subnet.last ? `${formatAddress(subnet.last)} is the broadcast address.` : undefined;
  }

  const subnets = vnics.flatMap((vnic) => vnic.addressGroups.map(describeAddressGroup));
  return subnets.length > 0
    ? `Stay inside the subnet of an internal interface: ${subnets.join(', ')}.`
    : 'DHCP needs an internal interface with an address.';
}

function poolProblem(pool: IpPool, { ipPools, staticBindings }: Dhcp, vnics: readonly Vnic[]): string | undefined {
  const range = parseSpan(pool.ipRange);
  if (!range) return undefined;

  const other = ipPools.find((candidate) => candidate !== pool && meets(range, candidate.ipRange));
  const bound = staticBindings.find((binding) => meets(range, binding.ipAddress));
  return (
    placementProblem(range, dhcpVnics(vnics)) ??
    (other && `This overlaps the pool ${other.ipRange}.`) ??
    (bound && `${bound.ipAddress} has a static binding.`)
  );
}

function bindingErrors({ staticBindings, ipPools }: Dhcp, vnics: readonly Vnic[]): FieldError[] {
  const machine = ({ vmId, vnicId }: StaticBinding): string => `${vmId} on ${vnicId}`;
  const uses = new Map<string, number>();
  for (const key of staticBindings.flatMap((binding) => [machine(binding), binding.ipAddress])) {
    uses.set(key, (uses.get(key) ?? 0) + 1);
  }

  return staticBindings.flatMap((binding, index) => {
    const vnic = vnicAt(dhcpVnics(vnics), binding.vnicId);
    const range = parseRange(binding.ipAddress);
    const pool = range && ipPools.find(({ ipRange }) => meets(range, ipRange));

    return errorsUnder(`staticBindings.${index}`, {
      vnicId: vnic ? undefined : 'DHCP listens only on internal interfaces that are in use.',
      vmId: uses.get(machine(binding)) === 1 ? undefined : 'This machine has a binding on this interface already.',
      ipAddress:
        (vnic && range && placementProblem(range, [vnic])) ??
        (pool && `This address is in the pool ${pool.ipRange}.`) ??
        (uses.get(binding.ipAddress) === 1 ? undefined : 'Another binding has this address.'),
    });
  });
}

export function checkDhcp(dhcp: Dhcp, { vnics }: VnicContext): FieldError[] {
  return [
    ...dhcp.ipPools.flatMap((pool, index) =>
      errorsUnder(`ipPools.${index}`, { ipRange: poolProblem(pool, dhcp, vnics) }),
    ),
    ...bindingErrors(dhcp, vnics),
  ];
}

function dhcpWarnings(before: Dhcp, after: Dhcp): string[] {
  if (before.enabled && !after.enabled) return ['Machines lose their addresses as their leases run out.'];
  if (!after.enabled) return ['DHCP stays off, so this has no effect yet.'];

  return before.ipPools
    .filter(({ poolId }) => !after.ipPools.some((pool) => pool.poolId === poolId))
    .map(({ ipRange }) => `Machines with an address from ${ipRange} cannot renew it.`);
}

export const edgeDhcp = defineDocument<Dhcp, DhcpContext>({
  name: 'edge-dhcp',
  title: 'DHCP',
  route: '/edges/{edgeId}/dhcp',
  area: 'networking',
  read: call('GET', `${EDGE}/dhcp/config`, 'client'),
  replace: call('PUT', `${EDGE}/dhcp/config`, 'client'),
  root: 'dhcp',
  schema: dhcpSchema,

  async context(read, { edgeId }) {
    const { vnics, datacenterMoid } = await read(edge, { edgeId });
    const candidates = await read(memberCandidates, { scopeId: datacenterMoid }).catch(() => []);
    return { vnics, machines: candidates.filter(({ objectTypeName }) => objectTypeName === 'VirtualMachine') };
  },
  names: dhcpNames,
  check: checkDhcp,
  warnings: ({ before, after }) => (before && after ? dhcpWarnings(before, after) : []),
});
