/** Which contexts have App firewall rules, and whether their datacenter takes the 2.0 calls. */
import { seesDatacenter } from '../accounts/access.ts';
import { statePart, type Estate } from '../estate.ts';
import type { Request } from '../http/route.ts';
import { inventoryOf } from '../objects/inventory.ts';
import { forbidden, invalid, notFound } from '../refusal.ts';
import { findWire } from '../virtual-wires/fabric-seed.ts';

export interface DatacenterState {
  status: string;
  userId: string;
  timestamp: number;
}

const MIGRATION_MS = 3000;
/** Its appliances are upgraded, but nobody has switched it over. */
const UNMIGRATED = 'datacenter-21';

const statesOf = statePart((_estate: Estate) => new Map<string, DatacenterState>());

export function stateOf(estate: Estate, datacenterId: string): DatacenterState {
  const seeded = datacenterId === UNMIGRATED && inventoryOf(estate).size > 0;
  const state = statesOf(estate).get(datacenterId) ?? {
    status: seeded ? 'backwardCompatibleReadyForSwitch' : 'regular',
    userId: 'admin',
    timestamp: 0,
  };
  if (state.status === 'migrating' && Date.now() - state.timestamp >= MIGRATION_MS) state.status = 'regular';
  statesOf(estate).set(datacenterId, state);
  return state;
}

export function checkRegular(estate: Estate, datacenterId: string | undefined): void {
  const status = datacenterId && stateOf(estate, datacenterId).status;
  if (status && status !== 'regular') throw invalid(`This call is not available while ${datacenterId} is ${status}.`);
}

/** The ids of namespaces, by port group. */
export const namespacesOf = statePart((estate: Estate) => {
  const lab = [...inventoryOf(estate).values()].find(({ name }) => name === 'lon-lab');
  return new Map(lab ? [[lab.id, estate.nextId('namespace').replace('namespace-', '')]] : []);
});

export function datacenterAt({ estate, account, params: { datacenterId = '' } }: Request): string {
  if (!estate.datacenters.has(datacenterId)) throw notFound(datacenterId);
  if (!seesDatacenter(account, datacenterId)) throw forbidden();
  return datacenterId;
}

export interface Context {
  id: string;
  datacenterId: string | undefined;
}

export function findContext(estate: Estate, id: string): Context | undefined {
  if (estate.datacenters.has(id)) return { id, datacenterId: id };
  const found = namespacesOf(estate).has(id) ? inventoryOf(estate).get(id) : findWire(estate, id);
  return found && { id, datacenterId: found.datacenterId };
}

export function contextAt({ estate, account, params: { contextId = '' } }: Request): Context {
  const context = findContext(estate, contextId);
  if (!context) throw notFound(contextId);
  if (!seesDatacenter(account, context.datacenterId)) throw forbidden();
  checkRegular(estate, context.datacenterId);
  return context;
}
