import type { Estate } from '../estate.ts';
import { inventoryOf, machinesOf, type InventoryObject } from '../objects/inventory.ts';
import { addObject } from '../objects/object-store.ts';
import { node } from '../xml.ts';

/** Port groups, each a /24 with its machines and their last octets. */
const NETWORKS: [name: string, machines: Record<string, number>][] = [
  ['infrastructure', { 'jump-01': 10, 'dc-01': 20, 'monitor-01': 33, 'dns-01': 53, vcenter: 5 }],
  ['web', { 'web-01': 11, 'web-02': 12, 'web-03': 13 }],
  ['app', { 'app-01': 11, 'app-02': 12 }],
  ['db', { 'db-01': 11, 'db-02': 12 }],
  ['lab', { 'lab-01': 11, 'lab-02': 12 }],
  ['kiosks', { 'kiosk-01': 11, 'kiosk-02': 12, 'kiosk-03': 13 }],
];

const TIERS = { web: 'Shop front ends', app: 'Order and stock services', db: 'PostgreSQL primary and standby' };

function hex(value: number): string {
  return value.toString(16).padStart(2, '0');
}

/** Machines and their networks, with the security groups and MAC sets made of them. */
export function seedInventory(estate: Estate, datacenterId: string, place: number): void {
  const code = (estate.datacenters.get(datacenterId) ?? '').slice(0, 3).toLowerCase();
  const add = (id: string, typeName: InventoryObject['typeName'], name: string): void =>
    void inventoryOf(estate).set(id, { id, typeName, name, datacenterId });

  ['edge', 'compute', 'lab'].forEach((purpose, index) =>
    add(`domain-c${10 + place * 10 + index}`, 'ClusterComputeResource', `${code}-${purpose}-cluster`),
  );
  add(`resgroup-${60 + place}`, 'ResourcePool', `${code}-production`);

  NETWORKS.forEach(([network, machines], subnet) => {
    const portGroupId = `dvportgroup-${60 + place * 10 + subnet}`;
    add(portGroupId, 'DistributedVirtualPortgroup', `${code}-${network}`);

    Object.entries(machines).forEach(([role, octet], index) => {
      const number = 90_000 + place * 100 + subnet * 10 + index;
      const [id, name] = [`vm-${number}`, `${code}-${role}`];
      const vnicUuid = `5012a4c1-7be0-4d3f-9a55-0000000${number}.000`;
      const [ip, mac] = [`10.${place}.${subnet}.${octet}`, `00:50:56:a${place}:${hex(subnet)}:${hex(octet)}`];
      add(id, 'VirtualMachine', name);
      add(vnicUuid, 'Vnic', `${name} - Network adapter 1`);
      machinesOf(estate).push({ id, role, name, datacenterId, portGroupId, vnicUuid, ip, mac });
    });
  });

  const machines = (prefix: string): ReturnType<typeof machinesOf> =>
    machinesOf(estate).filter((machine) => machine.datacenterId === datacenterId && machine.role.startsWith(prefix));

  for (const [tier, description] of Object.entries(TIERS)) {
    const members = machines(tier).map(({ id }) => id);
    addObject(estate, { kind: 'securitygroup', scopeId: datacenterId, name: `${tier}-tier`, description, members });
  }
  const macs = machines('kiosk').map(({ mac }) => mac);
  const content = [node('value', macs.join(','))];
  addObject(estate, { kind: 'macset', scopeId: datacenterId, name: 'kiosks', description: 'Lobby terminals', content });
}
