/** Installing, upgrading and uninstalling. The manager answers at once, and the host's status tells the rest. */
import * as z from 'zod';

import { ipAddress, subnetMask } from '../../network/fields.ts';
import { call, defineAction, type ActionResource, type Evidence, type Params, type Reader } from '../../resource.ts';
import { field } from '../../schema/fields.ts';
import { capitalise } from '../../schema/shape.ts';
import type { FieldError } from '../../schema/validate.ts';
import { subnetOf } from '../edges/vnic.ts';
import { hostActivations, VMWARE_VENDOR, type Activation } from '../endpoint/activation.ts';
import { ENDPOINT_SCOPE } from '../endpoint/codes.ts';
import {
  HOST,
  HOST_SERVICE_IDS,
  HOST_SERVICES,
  hostScopes,
  hostStatus,
  isInstalled,
  progressText,
  workState,
  type HostService,
  type HostStatus,
} from './host-status.ts';
import { inventoryId } from './inventory-id.ts';
import { namesOf, readInventory, type Named } from './inventory.ts';
import { knownHosts } from './known-hosts.ts';

const REBOOT_WARNING =
  'Uninstalling puts the host in maintenance mode and reboots it. Move its VMs to other hosts first.';

const applianceSchema = z.object({
  DatastoreId: inventoryId('datastore-12', { label: 'Datastore' }),
  ManagementPortSwitchId: inventoryId('network-7', { label: 'Management network' }),
  MgmtInterface: field(
    z.object({
      IpAddress: ipAddress({ label: 'Address' }),
      NetworkMask: subnetMask({ label: 'Subnet mask' }),
      DefaultGw: ipAddress({ label: 'Gateway' }),
    }),
    { label: 'Management' },
  ),
});

const bodySchema = z.object({
  VszInstallParams: applianceSchema.optional(),
  EpsecInstallParams: z.boolean().optional(),
  InstallAction: z.string(),
});

export interface HostContext {
  status: HostStatus;
  activations: Activation[];
  datastores: Named[];
  networks: Named[];
}

interface Subject {
  /** Its part of the name and the route. */
  id: string;
  title: string;
  services: readonly HostService[];
  path: string;
}

type Operation = 'install' | 'upgrade' | 'uninstall';

function single(id: HostService, segment: string): Subject {
  return { id, title: HOST_SERVICES[id].title, services: [id], path: `${HOST}/${segment}` };
}

const APP = single('app', 'vsz');
const ENDPOINT = single('endpoint', 'epsec');
const DATA_SECURITY = single('data-security', 'vsds');
const BOTH: Subject = { id: 'app-and-endpoint', title: 'App and Endpoint', services: ['app', 'endpoint'], path: HOST };
const ALL: Subject = { id: 'services', title: 'all services', services: HOST_SERVICE_IDS, path: HOST };

async function loadContext(read: Reader, { hostId }: Params): Promise<HostContext> {
  // Only the status is needed. The rest gives suggestions and early refusals, and the manager has the last word.
  const [status, activations, hosts] = await Promise.all([
    read(hostStatus, { hostId }),
    read(hostActivations, { hostId }).catch(() => []),
    read(knownHosts).catch(() => []),
  ]);
  const own = hosts.find(({ id }) => id === hostId);
  const near = hosts.filter((host) => !own || host.datacenterName === own.datacenterName);
  const datastores = new Map(near.flatMap((host) => host.datastores).map((store) => [store.id, store]));
  const networks = await readInventory(read, /network|portgroup/i, own?.datacenterName);
  return { status, activations, datastores: [...datastores.values()], networks };
}

function obstacle(operation: Operation, subject: Subject, { status, activations }: HostContext): string | undefined {
  if (workState(status).running) return `The host is busy (${progressText(status)}). Wait until that has ended.`;

  const present = subject.services.find((service) => isInstalled(status, service));
  if (operation === 'install') return present && `${HOST_SERVICES[present].title} is already installed on this host.`;
  if (!present && status.InstalledServices) return `There is nothing to ${operation}: this is not on the host.`;
  if (operation === 'upgrade' || !subject.services.includes('endpoint')) return undefined;

  const partners = activations.filter(({ vendorId }) => vendorId !== VMWARE_VENDOR);
  if (partners.length > 0)
    return `Deactivate the security VMs on this host first: ${partners.map((vm) => vm.vmName ?? vm.moid).join(', ')}.`;
  return subject !== ALL && activations.length > 0 ? 'Data Security runs on Endpoint. Uninstall it first.' : undefined;
}

function sideEffects(operation: Operation, { services }: Subject): string[] {
  if (operation === 'install') return [];
  if (operation === 'upgrade') return ['The service may be interrupted on this host during the upgrade.'];
  return services.includes('app')
    ? [REBOOT_WARNING, 'App firewall rules no longer protect the VMs on this host.']
    : [REBOOT_WARNING];
}

function gatewayWarnings(input: unknown): string[] {
  const management = applianceSchema.safeParse(input).data?.MgmtInterface;
  if (!management) return [];

  const { IpAddress, NetworkMask, DefaultGw } = management;
  const subnetAround = (primaryAddress: string): number | undefined =>
    subnetOf({ primaryAddress, subnetMask: NetworkMask, secondaryAddresses: [] })?.first;
  return subnetAround(IpAddress) === subnetAround(DefaultGw)
    ? []
    : [`The gateway ${DefaultGw} is outside the subnet of ${IpAddress}, so the appliance cannot reach it.`];
}

function hostOperation<Input>(
  operation: Operation,
  subject: Subject,
  evidence: Evidence,
  schema: z.ZodType<Input>,
): ActionResource<Input, HostContext> {
  const { id, services, path } = subject;
  const removes = operation === 'uninstall';

  const verify = async (read: Reader, params: Params): Promise<boolean> => {
    const status = await read(hostStatus, params);
    return services.every((service) => isInstalled(status, service) !== removes);
  };

  return defineAction<Input, HostContext>({
    name: `host-${operation}-${id}`,
    title: `${capitalise(operation)} ${subject.title}`,
    route: `/hosts/{hostId}/${id}${operation === 'upgrade' ? '/upgrade' : ''}`,
    method: removes ? 'DELETE' : 'POST',
    area: 'hosts',
    scopes: hostScopes,
    touches: [ENDPOINT_SCOPE],
    run: call(removes ? 'DELETE' : 'POST', path, evidence, { slow: true, root: !removes && 'VshieldConfiguration' }),
    schema,
    body: {
      schema: bodySchema,
      from: (input) => ({
        VszInstallParams: services.includes('app') ? input : undefined,
        EpsecInstallParams: services.includes('endpoint') || undefined,
        InstallAction: operation,
      }),
    },

    context: loadContext,
    names: ({ datastores, networks }) => namesOf([...datastores, ...networks]),
    check(_, context): FieldError[] {
      const message = obstacle(operation, subject, context);
      return message ? [{ path: '', message }] : [];
    },
    warnings: ({ after }) => [...gatewayWarnings(after), ...sideEffects(operation, subject)],
    work: async (read, params) => workState(await read(hostStatus, params)),
    // The status shows no version, so an upgrade leaves nothing to look for.
    verify: operation === 'upgrade' ? undefined : verify,
  });
}

const nothing = z.object({});

export const installApp = hostOperation('install', APP, 'other-edition', applianceSchema);
export const installAppAndEndpoint = hostOperation('install', BOTH, 'other-edition', applianceSchema);
export const upgradeApp = hostOperation('upgrade', APP, 'other-edition', applianceSchema);

/** The services that need no settings. */
export const installService = {
  endpoint: hostOperation('install', ENDPOINT, 'inferred', nothing),
  'data-security': hostOperation('install', DATA_SECURITY, 'inferred', nothing),
};

export const upgradeService = {
  endpoint: hostOperation('upgrade', ENDPOINT, 'inferred', nothing),
  'data-security': hostOperation('upgrade', DATA_SECURITY, 'inferred', nothing),
};

export const uninstallService = {
  app: hostOperation('uninstall', APP, 'other-edition', nothing),
  endpoint: hostOperation('uninstall', ENDPOINT, 'other-edition', nothing),
  'data-security': hostOperation('uninstall', DATA_SECURITY, 'nsx', nothing),
  all: hostOperation('uninstall', ALL, 'other-edition', nothing),
};
