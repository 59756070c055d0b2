import * as z from 'zod';

import { contains, parseRange } from '../../network/addresses.ts';
import { ipAddress } from '../../network/fields.ts';
import { call, defineAction } from '../../resource.ts';
import { field, integer } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { firewallSchema } from '../firewall/firewall-schema.ts';
import { appliancesSchema, checkAppliances, NEEDS_INTERNAL } from './appliances.ts';
import { errorsUnder, isOn } from './edge-context.ts';
import { EDGE_LIST_SCOPE, edgeList } from './edge-list.ts';
import { checkHighAvailability, highAvailabilitySchema } from './high-availability.ts';
import { identityFields } from './identity.ts';
import { checkInterfaces, interfaceListSchema } from './interface-schema.ts';
import { inventoryNames, readInventory, vcenterId, type Known } from './inventory.ts';
import { cliSettingsSchema, SSH_WARNING } from './settings.ts';
import { ownAddresses, subnetOf, vnicName } from './vnic.ts';

const defaultRouteSchema = z.object({
  vnic: integer(0, 9, { label: 'Interface' }),
  gatewayAddress: ipAddress({ label: 'Gateway' }),
  mtu: integer(68, 9000).optional(),
});

export const installSchema = z.object({
  datacenterMoid: vcenterId('datacenter-2', { label: 'Datacenter' }),
  ...identityFields,
  appliances: appliancesSchema,
  vnics: field(interfaceListSchema, { label: 'Interfaces' }),
  cliSettings: field(cliSettingsSchema, { label: 'Command line' }),
  features: field(
    z.object({
      firewall: firewallSchema.pick({ defaultPolicy: true }),
      staticRouting: field(z.object({ defaultRoute: defaultRouteSchema.optional() }), { label: 'Routing' }),
      highAvailability: highAvailabilitySchema.optional(),
    }),
    { label: '' },
  ),
});

export type NewEdge = z.output<typeof installSchema>;

export interface InstallContext {
  inventory: Known[];
  takenNames: string[];
}

function checkDefaultRoute({ vnics, features }: NewEdge): FieldError[] {
  const route = features.staticRouting.defaultRoute;
  if (!route) return [];
  const vnic = vnics.find(({ index, isConnected }) => index === route.vnic && isConnected);
  if (!vnic) return [{ path: 'vnic', message: 'Choose a connected interface.' }];

  const errors: FieldError[] = [];
  const gateway = parseRange(route.gatewayAddress);
  if (gateway && !vnic.addressGroups.map(subnetOf).some((subnet) => subnet && contains(subnet, gateway)))
    errors.push({ path: 'gatewayAddress', message: `The gateway must be in a subnet of ${vnicName(vnic)}.` });
  if (ownAddresses([vnic]).includes(route.gatewayAddress))
    errors.push({ path: 'gatewayAddress', message: 'This is the edge’s own address.' });
  if ((route.mtu ?? 0) > vnic.mtu)
    errors.push({ path: 'mtu', message: `The MTU cannot be above that of ${vnicName(vnic)} (${vnic.mtu}).` });
  return errors;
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
    ...errorsUnder('vnics', checkInterfaces(edge.vnics)),
    ...errorsUnder('features.staticRouting.defaultRoute', checkDefaultRoute(edge)),
    ...errorsUnder('features.highAvailability', ha ? checkHighAvailability(ha, edge.vnics) : []),
  ];
}

function installWarnings({ appliances, cliSettings, features }: NewEdge): string[] {
  return [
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
  warnings: ({ after }) => (after ? installWarnings(after) : []),
  areas: ({ after }) => (after?.features.firewall.defaultPolicy.action === 'accept' ? ['firewall'] : []),
  verify: async (read, _, { name, appliances }) =>
    (await read(edgeList)).some(
      (listed) =>
        listed.name === name && (appliances.appliance.length === 0 || listed.appliancesSummary.numberOfDeployedVms !== 0),
    ),
});
