/** The part of vCenter that rules and security groups can name. */
import { statePart, type Estate } from '../estate.ts';

export interface InventoryObject {
  id: string;
  typeName: 'ClusterComputeResource' | 'ResourcePool' | 'DistributedVirtualPortgroup' | 'VirtualMachine' | 'Vnic';
  name: string;
  datacenterId: string;
}

/** A virtual machine with its one vNIC. */
export interface Machine {
  id: string;
  /** Its name without the site's code. */
  role: string;
  name: string;
  datacenterId: string;
  portGroupId: string;
  vnicUuid: string;
  ip: string;
  mac: string;
}

export const inventoryOf = statePart((_estate: Estate) => new Map<string, InventoryObject>());
export const machinesOf = statePart((_estate: Estate): Machine[] => []);
