import * as z from 'zod';

import { overlaps, parseNetwork } from '../../network/addresses.ts';
import { call, defineAction, defineCollection } from '../../resource.ts';
import type { FieldError } from '../../schema/validate.ts';
import { readEdge, readPlacedEdge, type PlacedEdge } from './edge-context.ts';
import { EDGE_LIST_SCOPE } from './edge-list.ts';
import { EDGE, type Edge } from './edge.ts';
import { edgeHighAvailability } from './high-availability.ts';
import { checkInterface, hasInternalInterface, interfaceListSchema, type Interface } from './interface-schema.ts';
import { inventoryNames } from './inventory.ts';
import { isInUse, ownAddresses, subnetOf, vnicName, type Vnic } from './vnic.ts';

const slotParam = z.string({ error: 'This is required.' }).regex(/^\d$/, 'Use a slot from 0 to 9.');

export interface InterfaceContext extends PlacedEdge {
  /** The addresses that the two appliances use for their heartbeat. */
  haAddresses: string[];
}

function heartbeatErrors({ addressGroups }: Vnic, haAddresses: string[]): FieldError[] {
  return addressGroups.flatMap((group, place) => {
    const subnet = subnetOf(group);
    const clash = subnet && haAddresses.map(parseNetwork).some((pair) => pair && overlaps(pair, subnet));
    const message = `The subnet overlaps the addresses of high availability (${haAddresses.join(', ')}).`;
    return clash ? [{ path: `addressGroups.${place}.primaryAddress`, message }] : [];
  });
}

/** What stops working when `before` becomes `after`, or is cleared. */
export function interfaceWarnings(before: Vnic, after: Vnic | undefined, vnics: readonly Vnic[]): string[] {
  const name = vnicName(before);
  const kept = ownAddresses(after ? [after] : []);
  const lost = ownAddresses([before]).filter((address) => !kept.includes(address));
  const resulting = vnics.flatMap((vnic) => (vnic.index === before.index ? (after ?? []) : vnic));
  const moved = before.isConnected && after?.isConnected && after.portgroupId !== before.portgroupId;

  return [
    before.isConnected && !after?.isConnected && `All traffic through ${name} stops.`,
    after &&
      !after.isConnected &&
      !isInUse(before) &&
      isInUse(after) &&
      `${vnicName(after)} is not connected, so it passes no traffic yet.`,
    moved && `${name} moves to another network, which breaks its open connections.`,
    lost.length > 0 &&
      `The edge gives up ${lost.join(', ')}. NAT rules, routes, DHCP pools, VPNs and virtual servers that rely on this stop working.`,
    after && after.mtu < before.mtu && `No route on ${name} may have an MTU above ${after.mtu}.`,
    hasInternalInterface(vnics) &&
      !hasInternalInterface(resulting) &&
      'This is the last connected internal interface. Deploying an appliance and high availability both need one.',
  ].filter((warning) => typeof warning === 'string');
}

export const edgeInterfaces = defineCollection<Interface, InterfaceContext>({
  name: 'edge-interfaces',
  title: 'Interfaces',
  route: '/edges/{edgeId}/interfaces',
  area: 'edges',
  params: { id: slotParam },
  touches: [EDGE_LIST_SCOPE],
  read: call('GET', `${EDGE}/vnics`, 'client'),
  edit: call('PUT', `${EDGE}/vnics/{id}`, 'guide'),
  root: 'vnics',
  schema: interfaceListSchema,

  async context(read, params) {
    const [placed, ha] = await Promise.all([
      readPlacedEdge(read, params),
      read(edgeHighAvailability, { edgeId: params.edgeId }).catch(() => undefined),
    ]);
    return { ...placed, haAddresses: ha?.enabled ? ha.ipAddresses : [] };
  },
  names: inventoryNames,
  check: (vnic, { edge, haAddresses }, { id }) => [
    ...(id === undefined || String(vnic.index) === id ? [] : [{ path: 'index', message: `This is slot ${id}.` }]),
    ...checkInterface(
      vnic,
      edge.vnics.filter(({ index }) => index !== vnic.index),
    ),
    ...heartbeatErrors(vnic, haAddresses),
  ],
  warnings: ({ before, after }, { edge }) => (before ? interfaceWarnings(before, after, edge.vnics) : []),
});

/** A slot is never removed from the list, so this is no removal from the collection. */
export const clearInterface = defineAction<object, Edge>({
  name: 'edge-interface-clear',
  title: 'Clear interface',
  route: '/edges/{edgeId}/interfaces/{id}',
  method: 'DELETE',
  area: 'edges',
  params: { id: slotParam },
  touches: [EDGE_LIST_SCOPE],
  run: call('DELETE', `${EDGE}/vnics/{id}`, 'nsx'),
  schema: z.object({}),
  context: readEdge,
  warnings: (_, { vnics }, { id }) =>
    vnics.flatMap((vnic) => (String(vnic.index) === id ? interfaceWarnings(vnic, undefined, vnics) : [])),
  verify: async (read, params) =>
    !(await readEdge(read, params)).vnics.some((vnic) => String(vnic.index) === params.id && isInUse(vnic)),
});
