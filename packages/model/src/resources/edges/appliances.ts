import * as z from 'zod';

import { call, defineAction, defineDocument } from '../../resource.ts';
import { choice, field, integer, list, owned, text } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { isOn, readEdge, readPlacedEdge, type PlacedEdge } from './edge-context.ts';
import { EDGE_LIST_SCOPE } from './edge-list.ts';
import { EDGE, type Edge } from './edge.ts';
import { hasInternalInterface } from './interface-schema.ts';
import { inventoryNames, vcenterId } from './inventory.ts';
import type { Vnic } from './vnic.ts';

/** As documents spell them. A query has them in lower case. */
const SIZES = { compact: 'Compact', large: 'Large', XLarge: 'X-Large' };

/** A name that went back beside a changed id would contradict it. */
const shownName = owned({ omit: true, volatile: true });

type Amount = z.ZodOptional<z.ZodNumber>;

function reservation(
  label: string,
  unit: string,
): z.ZodOptional<z.ZodObject<{ limit: Amount; reservation: Amount; shares: Amount }>> {
  const amounts = z.object({
    limit: integer(-1, 10_000_000, { unit }).optional(),
    reservation: integer(0, 10_000_000, { unit }).optional(),
    shares: integer(0, 1_000_000).optional(),
  });
  return field(amounts.optional(), { label });
}

export const applianceSchema = z.object({
  highAvailabilityIndex: owned(),
  vmName: owned({ volatile: true }),
  resourcePoolId: vcenterId('domain-c7 or resgroup-53', {
    label: 'Cluster or pool',
    help: 'Not a hidden or system resource pool.',
  }),
  resourcePoolName: shownName,
  datastoreId: vcenterId('datastore-29', { label: 'Datastore' }),
  datastoreName: shownName,
  hostId: vcenterId('host-28', { label: 'Host' }).optional(),
  hostName: shownName,
  vmFolderId: vcenterId('group-v38', { label: 'Folder' }).optional(),
  vmFolderName: shownName,
  customField: list(z.object({ key: text(), value: text() }), { noun: 'custom field', title: ({ key }) => key }),
  cpuReservation: reservation('CPU', 'MHz'),
  memoryReservation: reservation('Memory', 'MB'),
});

export const appliancesSchema = z.object({
  applianceSize: choice(SIZES, { label: 'Size', absent: 'compact' }),
  appliance: list(applianceSchema, {
    key: 'highAvailabilityIndex',
    slots: true,
    noun: 'appliance',
    title: (vm) => vm.vmName,
  }),
});

export type Appliance = z.output<typeof applianceSchema>;
export type Appliances = z.output<typeof appliancesSchema>;

function checkAppliance(vm: Appliance, prefix = ''): FieldError[] {
  return (['cpuReservation', 'memoryReservation'] as const).flatMap((resource) => {
    const { limit = -1, reservation: reserved = 0 } = vm[resource] ?? {};
    return limit >= 0 && reserved > limit
      ? [{ path: `${prefix}${resource}.reservation`, message: 'The reservation cannot be above the limit.' }]
      : [];
  });
}

export const NEEDS_INTERNAL = 'Deploying an appliance needs a connected internal interface.';

export function checkAppliances({ appliance }: Appliances, vnics: readonly Vnic[]): FieldError[] {
  const errors = appliance.flatMap((vm, place) => checkAppliance(vm, `appliance.${place}.`));
  if (appliance.length > 2) errors.push({ path: 'appliance', message: 'An edge has at most two appliances.' });
  if (appliance.some((vm) => vm.highAvailabilityIndex === undefined) && !hasInternalInterface(vnics))
    errors.push({ path: 'appliance', message: NEEDS_INTERNAL });
  return errors;
}

/** What rebuilding an edge's virtual machines does to its traffic. */
export function rebuildWarnings({ appliances, features }: Edge): string[] {
  if (appliances.appliance.length === 0) return [];
  return [
    isOn(features.highAvailability)
      ? 'The appliances are built anew. Expect traffic to pause and VPN sessions to drop as they change over.'
      : 'The appliance is built anew and has no standby, so traffic stops until it is back.',
  ];
}

function isMoved(before: Appliance, after: Appliance): boolean {
  return (['resourcePoolId', 'datastoreId', 'hostId'] as const).some((id) => before[id] !== after[id]);
}

export function appliancesWarnings(before: Appliances, after: Appliances, edge: Edge): string[] {
  const successor = (vm: Appliance): Appliance | undefined =>
    after.appliance.find(({ highAvailabilityIndex }) => highAvailabilityIndex === vm.highAvailabilityIndex);
  const removed = before.appliance.filter((vm) => !successor(vm));
  const rebuilt =
    before.applianceSize !== after.applianceSize || before.appliance.some((vm) => isMoved(vm, successor(vm) ?? vm));

  return [
    ...removed.map((vm) => `The virtual machine ${vm.vmName ?? vm.highAvailabilityIndex} is deleted.`),
    ...(removed.length > 0 && after.appliance.length === 0
      ? ['With no appliance the edge is only stored on the manager, and passes no traffic.']
      : []),
    ...(removed.length > 0 && after.appliance.length === 1 ? ['The remaining appliance has no standby.'] : []),
    ...(rebuilt ? rebuildWarnings(edge) : []),
  ];
}

export const edgeAppliances = defineDocument<Appliances, PlacedEdge>({
  name: 'edge-appliances',
  title: 'Appliances',
  route: '/edges/{edgeId}/appliances',
  area: 'edges',
  touches: [EDGE_LIST_SCOPE],
  read: call('GET', `${EDGE}/appliances`, 'client'),
  replace: call('PUT', `${EDGE}/appliances`, 'nsx', { slow: true }),
  root: 'appliances',
  schema: appliancesSchema,
  context: readPlacedEdge,
  names: inventoryNames,
  check: (appliances, { edge }) => checkAppliances(appliances, edge.vnics),
  warnings: ({ before, after }, { edge }) => (before && after ? appliancesWarnings(before, after, edge) : []),
});

/** The narrower and better evidenced way to move one appliance. */
export const edgeAppliance = defineDocument<Appliance, PlacedEdge>({
  name: 'edge-appliance',
  title: 'Appliance',
  route: '/edges/{edgeId}/appliances/{haIndex}',
  area: 'edges',
  params: { haIndex: z.string({ error: 'This is required.' }).regex(/^[01]$/, 'Use 0 or 1.') },
  touches: [EDGE_LIST_SCOPE],
  read: call('GET', `${EDGE}/appliances/{haIndex}`, 'nsx'),
  replace: call('PUT', `${EDGE}/appliances/{haIndex}`, 'client', { slow: true }),
  root: 'appliance',
  schema: applianceSchema,
  context: readPlacedEdge,
  names: inventoryNames,
  check: (vm) => checkAppliance(vm),
  warnings: ({ before, after }, { edge }) => (before && after && isMoved(before, after) ? rebuildWarnings(edge) : []),
});

function sizeOf({ appliances: { applianceSize = 'compact' } }: Edge): string {
  return Object.keys(SIZES).find((size) => size.toLowerCase() === applianceSize.toLowerCase()) ?? applianceSize;
}

export const resizeEdge = defineAction<{ size: string }, Edge>({
  name: 'edge-resize',
  title: 'Resize edge',
  route: '/edges/{edgeId}/resize',
  area: 'edges',
  touches: [EDGE_LIST_SCOPE],
  run: call('POST', `${EDGE}/appliances?size={size}`, 'nsx', { slow: true }),
  schema: z.object({ size: choice(SIZES) }),
  context: readEdge,
  current: (edge) => ({ size: sizeOf(edge) }),
  callParams: ({ size }) => ({ size: size.toLowerCase() }),
  warnings: (_, edge) => rebuildWarnings(edge),
  verify: async (read, params, { size }) => sizeOf(await readEdge(read, params)) === size,
});
