import * as z from 'zod';

import { call, defineAction, type Actor } from '../../resource.ts';
import { blank } from '../../schema/complete.ts';
import { field } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { firewallSchema } from '../firewall/firewall-schema.ts';
import { checkRouting, edgeRouting, routingSchema, type Routing } from '../routing/routing.ts';
import { appliancesSchema, checkAppliances, NEEDS_INTERNAL } from './appliances.ts';
import { errorsWithin, isOn } from './edge-context.ts';
import { EDGE_LIST_SCOPE, edgeList } from './edge-list.ts';
import { checkHighAvailability, highAvailabilitySchema } from './high-availability.ts';
import { identityFields } from './identity.ts';
import { checkInterfaces, interfaceListSchema } from './interface-schema.ts';
import { inventoryNames, misplacement, readInventory, vcenterId, type Known } from './inventory.ts';
import { cliSettingsSchema, SSH_WARNING } from './settings.ts';

export const installSchema = z.object({
  datacenterMoid: vcenterId('datacenter-2', { label: 'Datacenter' }),
  ...identityFields,
  appliances: appliancesSchema,
  vnics: field(interfaceListSchema, { label: 'Interfaces' }),
  cliSettings: field(cliSettingsSchema, { label: 'Command line' }),
  features: field(
    z.object({
      firewall: firewallSchema.pick({ defaultPolicy: true }),
      staticRouting: field(routingSchema.pick({ defaultRoute: true }), { label: 'Routing' }),
      // Being there is what turns it on, which the review then says.
      highAvailability: field(highAvailabilitySchema.optional(), { keepEmpty: true }),
    }),
    { label: '' },
  ),
});

export type NewEdge = z.output<typeof installSchema>;

export interface InstallContext {
  inventory: Known[];
  takenNames: string[];
}

function routingOf({ features }: NewEdge): Routing {
  return blank(routingSchema, features.staticRouting);
}

function checkInstall(edge: NewEdge, { takenNames }: InstallContext): FieldError[] {
  const ha = edge.features.highAvailability;
  return [
    // If the manager's answer is lost, only its name tells the new edge from the others.
    ...(takenNames.includes(edge.name) ? [{ path: 'name', message: 'Another edge has this name.' }] : []),
    // What is missing is an interface, so the interfaces are where it is said.
    ...checkAppliances(edge.appliances, edge.vnics).map((error) =>
      error.message === NEEDS_INTERNAL ? { ...error, path: 'vnics' } : { ...error, path: `appliances.${error.path}` },
    ),
    ...errorsWithin('vnics', checkInterfaces(edge.vnics)),
    ...errorsWithin('features.staticRouting', checkRouting(routingOf(edge), edge)),
    ...errorsWithin('features.highAvailability', ha ? checkHighAvailability(ha, edge.vnics) : []),
  ];
}

function installWarnings(edge: NewEdge, { inventory }: InstallContext, actor: Actor): string[] {
  const { appliances, cliSettings, features, vnics } = edge;
  const placed = new Set([
    ...appliances.appliance.flatMap((vm) => [vm.resourcePoolId, vm.datastoreId, vm.hostId]),
    ...vnics.map(({ portgroupId }) => portgroupId),
  ]);

  return [
    ...[...placed].map((id) => misplacement(inventory, id, edge.datacenterMoid)),
    ...(edgeRouting.warnings?.({ before: blank(routingSchema), after: routingOf(edge) }, edge, {}, actor) ?? []),
    appliances.appliance.length === 0 && 'With no appliance the edge is only stored, and passes no traffic.',
    appliances.appliance.length === 1 &&
      isOn(features.highAvailability) &&
      'The manager clones the appliance to make the standby.',
    features.firewall.defaultPolicy.action === 'accept' && 'The firewall accepts all traffic until you add rules.',
    cliSettings.remoteAccess && SSH_WARNING,
  ].filter((warning) => typeof warning === 'string');
}

export const installEdge = defineAction<NewEdge, InstallContext>({
  name: 'edge-install',
  title: 'Install edge',
  route: '/edges',
  managerWide: false,
  area: 'edges',
  // It takes minutes and touches no existing edge, so it makes nothing wait.
  scopes: () => [],
  touches: [EDGE_LIST_SCOPE],
  run: call('POST', '/api/3.0/edges', 'guide', { root: 'edge', slow: true }),
  schema: installSchema,

  async context(read) {
    const [inventory, edges] = await Promise.all([readInventory(read), read(edgeList)]);
    return { inventory, takenNames: edges.map(({ name }) => name) };
  },
  names: inventoryNames,
  check: checkInstall,
  warnings: ({ after }, context, _params, actor) => (after ? installWarnings(after, context, actor) : []),
  areas: ({ after }) => (after?.features.firewall.defaultPolicy.action === 'accept' ? ['firewall'] : []),
  verify: async (read, _, { name, appliances }) =>
    (await read(edgeList)).some(
      (listed) =>
        listed.name === name &&
        (appliances.appliance.length === 0 || listed.appliancesSummary.numberOfDeployedVms !== 0),
    ),
});
