import * as z from 'zod';

import { defineAction, defineReport, type Params, type Reader } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { inventoryId } from '../hosts/inventory-id.ts';
import { namesOf, readInventory } from '../hosts/inventory.ts';
import { endpointCall } from './codes.ts';
import { endpointSolutions, SOLUTION_ROUTE } from './registration.ts';

/** Data Security's own appliance is an activation of this vendor. */
export const VMWARE_VENDOR = 'VMWARE';

const PATH = '/activation/{vendorId}/{altitude}';

export const activationSchema = z.object({
  moid: z.string(),
  vmName: z.string().optional(),
  hostMoid: z.string().optional(),
  hostName: z.string().optional(),
  clusterName: z.string().optional(),
  dcName: z.string().optional(),
  vendorId: z.string().optional(),
  solutionId: z.string().optional(),
});

export type Activation = z.output<typeof activationSchema>;

const activationList = {
  area: 'endpoint',
  root: 'ActivatedSVMs',
  schema: list(activationSchema, { item: 'ActivationInfo', key: 'moid' }),
} as const;

export const solutionActivations = defineReport({
  ...activationList,
  name: 'endpoint-activations',
  title: 'Security VMs of a solution',
  route: '/endpoint/vendors/{vendorId}/activations/{solutionId}',
  read: endpointCall('GET', '/activation/{vendorId}/{solutionId}', 'guide'),
});

export const hostActivations = defineReport({
  ...activationList,
  name: 'host-activations',
  title: 'Security VMs on a host',
  route: '/hosts/{hostId}/activations',
  read: endpointCall('GET', '/activation?hostId={hostId}', 'nsx'),
});

export const activationState = defineReport({
  name: 'endpoint-activation',
  title: 'Whether a security VM is active',
  route: `${SOLUTION_ROUTE}/activations/{moid}`,
  area: 'endpoint',
  read: endpointCall('GET', `${PATH}/{moid}`, 'guide'),
  root: [],
  plainText: true,
  schema: z.boolean().optional(),
});

/** No source says whether a solution's id is its altitude, so the id is used where the manager gives one. */
export function readActivations(
  read: Reader,
  vendorId: string | undefined,
  { id, altitude }: { id?: string | undefined; altitude: string },
): Promise<Activation[]> {
  return read(solutionActivations, { vendorId, solutionId: id ?? altitude });
}

async function isActive(read: Reader, params: Params): Promise<boolean> {
  const state = await read(activationState, params);
  if (typeof state === 'boolean') return state;

  // The answer came in a wrapper that Parapet cannot read.
  const { vendorId, altitude = '' } = params;
  const solution = (await read(endpointSolutions, { vendorId })).find((known) => known.altitude === altitude);
  return (await readActivations(read, vendorId, solution ?? { altitude })).some(({ moid }) => moid === params.moid);
}

export const activate = defineAction({
  name: 'endpoint-activate',
  title: 'Activate a security VM',
  route: `${SOLUTION_ROUTE}/activations`,
  area: 'endpoint',
  run: endpointCall('POST', PATH, 'guide', 'ActivationInfo'),
  schema: z.object({ moid: inventoryId('vm-42', { label: 'Security VM' }) }),
  context: (read) => readInventory(read, /^VirtualMachine$/),
  names: namesOf,
  verify: (read, params, { moid }) => isActive(read, { ...params, moid }),
});

export const deactivate = defineAction({
  name: 'endpoint-deactivate',
  title: 'Deactivate a security VM',
  route: activationState.route,
  method: 'DELETE',
  area: 'endpoint',
  run: endpointCall('DELETE', `${PATH}/{moid}`, 'nsx'),
  schema: z.object({}),
  context: (read) => readInventory(read, /^VirtualMachine$/),
  warnings: (_, machines, { moid = '' }) => [
    `${namesOf(machines)(moid) ?? moid} stops protecting the VMs on its host.`,
  ],
  verify: async (read, params) => !(await isActive(read, params)),
});
