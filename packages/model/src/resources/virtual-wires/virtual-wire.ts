import * as z from 'zod';

import { call, defineCollection, type CollectionResource } from '../../resource.ts';
import { field, list, owned, text } from '../../schema/fields.ts';
import { networkScopes, type NetworkScope } from './network-scopes.ts';
import { referenceSchema, VDN, type Reference } from './vdn.ts';

export const virtualWireSchema = z.object({
  /** Serves as an edge interface's `portgroupId`, and as an App firewall's context. */
  objectId: owned(),
  name: text(),
  description: text({}, 1024).optional(),
  tenantId: text({ label: 'Tenant', help: 'Any label for whoever the wire belongs to.' }),
  // A new wire's scope goes in the address of the call.
  vdnScopeId: text({ label: 'Network scope', reference: true, omit: (wire) => wire.objectId === undefined }),
  revision: owned({ volatile: true }),
  vdnId: field(z.number().optional(), { label: 'Segment ID', serverOwned: true }),
  multicastAddr: owned({ label: 'Multicast address' }),
  vdsContextWithBacking: list(
    z.object({ switch: referenceSchema, mtu: z.number().optional(), backingValue: z.string().optional() }),
    {},
    { serverOwned: true },
  ),
});

export type VirtualWire = z.output<typeof virtualWireSchema>;

/** The datacenter of the switches that carry a wire, where the manager says. */
export function datacenterOf(wire: VirtualWire): Reference['scope'] {
  return wire.vdsContextWithBacking[0]?.switch.scope;
}

export const virtualWires: CollectionResource<VirtualWire, { scopes: NetworkScope[]; wires: VirtualWire[] }> =
  defineCollection({
    name: 'virtual-wires',
    title: 'Virtual wires',
    route: '/virtual-wires',
    managerWide: false,
    area: 'virtualWires',
    cacheSeconds: 10,
    root: 'virtualWires',
    within: ['dataPage'],
    // Unlike every other list, this one has lower-case query names, and stops at 20 without them.
    paging: { start: 'startindex', size: 'pagesize', pageSize: 256 },
    schema: list(virtualWireSchema, { item: 'virtualWire', key: 'objectId', noun: 'virtual wire' }),
    read: call('GET', `${VDN}/virtualwires`, 'client'),
    add: call('POST', `${VDN}/scopes/{vdnScopeId}/virtualwires`, 'client', { root: 'virtualWireCreateSpec' }),
    edit: call('PUT', `${VDN}/virtualwires/{id}`, 'nsx'),
    remove: call('DELETE', `${VDN}/virtualwires/{id}`, 'client'),

    async context(read) {
      const [scopes, wires] = await Promise.all([read(networkScopes), read(virtualWires)]);
      return { scopes, wires };
    },
    names:
      ({ scopes }) =>
      (id) =>
        scopes.find(({ objectId }) => objectId === id)?.name,
    check({ objectId, vdnScopeId }, { scopes, wires }) {
      const stored = wires.find((wire) => wire.objectId === objectId);
      if (stored ? stored.vdnScopeId === vdnScopeId : scopes.some((scope) => scope.objectId === vdnScopeId)) return [];
      return [
        { path: 'vdnScopeId', message: stored ? 'A wire cannot move to another scope.' : 'Choose a network scope.' },
      ];
    },
    warnings({ before, after }, { wires }) {
      if (!after) return ['Its port groups are removed from vCenter, and its segment ID goes back to the pool.'];
      return after.name !== before?.name && wires.some(({ name }) => name === after.name)
        ? [`Another virtual wire is called “${after.name}” too.`]
        : [];
    },
  });
