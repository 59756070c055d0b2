/** What the manager holds for VXLAN, and the part of vCenter that it rests on. */
import ipaddr from 'ipaddr.js';

import { addressValue } from '../addresses.ts';
import type { Estate } from '../estate.ts';
import { invalid, notFound } from '../refusal.ts';
import { SITES } from '../seed/seed-edges.ts';
import { node, textAt, type Content, type Node } from '../xml.ts';

export const VDN = '/api/2.0/vdn';

export interface InventoryItem {
  id: string;
  name: string;
  datacenterId: string;
}

export const DISTRIBUTED_SWITCHES: InventoryItem[] = SITES.flatMap(({ id: datacenterId, code }, index) => [
  { id: `dvs-${10 + index * 10}`, name: `${code}-dvs-01`, datacenterId },
  { id: `dvs-${11 + index * 10}`, name: `${code}-dvs-02`, datacenterId },
]);

export const CLUSTERS: (InventoryItem & { hosts: { id: string; name: string }[] })[] = SITES.flatMap(
  ({ id: datacenterId, code }, index) =>
    ['edge', 'compute', 'lab'].map((purpose, place) => ({
      id: `domain-c${10 + index * 10 + place}`,
      name: `${code}-${purpose}-cluster`,
      datacenterId,
      hosts: ([[0, 1, 2, 3], [4, 5, 6], [7]][place] ?? []).map((host) => ({
        id: `host-${10 + index * 10 + host}`,
        name: `${code}-esx-0${host + 1}.example.com`,
      })),
    })),
);

export interface Range {
  id: string;
  name: string;
  desc: string | undefined;
  begin: string;
  end: string;
}

export interface Scope {
  id: string;
  name: string;
  description: string | undefined;
  clusterIds: string[];
}

export interface Fabric {
  switches: Map<string, { teaming: string; mtu: number }>;
  /** By cluster. */
  mappings: Map<string, { switchId: string; vlanId: number }>;
  segments: Map<string, Range>;
  multicasts: Map<string, Range>;
  scopes: Map<string, Scope>;
  /** `virtualWire` documents by id. */
  wires: Map<string, Node>;
  udpPort: number;
}

export function found<Item>(items: ReadonlyMap<string, Item>, id = ''): Item {
  const item = items.get(id);
  if (!item) throw notFound(id);
  return item;
}

export function reference(estate: Estate, objectId: string): Content {
  const item = [...DISTRIBUTED_SWITCHES, ...CLUSTERS].find(({ id }) => id === objectId);
  const typeName = objectId.startsWith('dvs-') ? 'VmwareDistributedVirtualSwitch' : 'ClusterComputeResource';
  return {
    objectId,
    objectTypeName: typeName,
    revision: 1,
    type: { typeName },
    name: item?.name,
    scope: item && {
      id: item.datacenterId,
      objectTypeName: 'Datacenter',
      name: estate.datacenters.get(item.datacenterId),
    },
  };
}

export function poolValue(text: string): number {
  return text.includes('.') ? addressValue(text) : Number(text);
}

export const WIRE_FIELDS = { segments: 'vdnId', multicasts: 'multicastAddr' } as const;
export type Pool = keyof typeof WIRE_FIELDS;

export function allocated(fabric: Fabric, pool: Pool): string[] {
  return [...fabric.wires.values()].flatMap((wire) => textAt(wire, WIRE_FIELDS[pool]) ?? []);
}

function firstFree(fabric: Fabric, pool: Pool): number | undefined {
  const used = new Set(allocated(fabric, pool).map(poolValue));
  for (const { begin, end } of fabric[pool].values()) {
    for (let value = poolValue(begin); value <= poolValue(end); value++) if (!used.has(value)) return value;
  }
  return undefined;
}

export function wiresIn(fabric: Fabric, scopeId: string): Node[] {
  return [...fabric.wires.values()].filter((wire) => textAt(wire, 'vdnScopeId') === scopeId);
}

export function addWire(estate: Estate, fabric: Fabric, scope: Scope, fields: Content): string {
  const vdnId = firstFree(fabric, 'segments');
  if (vdnId === undefined) throw invalid('No segment ID is free. Add a segment range.');
  const [firstRange] = fabric.multicasts.values();
  if (!firstRange) throw invalid('No multicast range is configured.');
  // Wires share an address once each has been used.
  const address = firstFree(fabric, 'multicasts') ?? poolValue(firstRange.begin);

  const objectId = estate.nextId('virtualwire');
  const switchIds = new Set(scope.clusterIds.flatMap((id) => fabric.mappings.get(id)?.switchId ?? []));
  const wire = node('virtualWire', {
    objectId,
    objectTypeName: 'VirtualWire',
    revision: 1,
    type: { typeName: 'VirtualWire' },
    ...fields,
    vdnScopeId: scope.id,
    vdsContextWithBacking: [...switchIds].map((id, index) => ({
      switch: reference(estate, id),
      mtu: fabric.switches.get(id)?.mtu,
      promiscuousMode: false,
      backingType: 'portgroup',
      backingValue: `dvportgroup-${vdnId * 10 + index}`,
    })),
    vdnId,
    multicastAddr: ipaddr.fromByteArray([24, 16, 8, 0].map((shift) => (address >>> shift) & 255)).toString(),
  });
  fabric.wires.set(objectId, wire);
  return objectId;
}
