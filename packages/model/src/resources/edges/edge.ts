import * as z from 'zod';

import { call, defineReport } from '../../resource.ts';
import { field, flag, list } from '../../schema/fields.ts';
import { vnicSchema } from './vnic.ts';

/** An edge's address on the manager. */
export const EDGE = '/api/3.0/edges/{edgeId}';

const service = z.object({ enabled: z.boolean().optional() }).optional();

/** As much of the load balancer as says where it listens. */
const listenersSchema = z.object({
  enabled: z.boolean().optional(),
  virtualServer: list(
    z.object({
      id: z.string().optional(),
      name: z.string(),
      ipAddress: z.string(),
      enabled: flag(true),
      applicationProfile: list(z.object({ protocol: z.string(), port: z.number().optional() })),
    }),
  ),
});

export type Listeners = z.output<typeof listenersSchema>;

export const edgeSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string().optional(),
  fqdn: z.string().optional(),
  tenant: z.string().optional(),
  status: z.string().optional(),
  datacenterMoid: z.string().optional(),
  datacenterName: z.string().optional(),
  vseLogLevel: z.string().optional(),
  enableAesni: flag(true),
  enableFips: flag(false),
  enableTcpLoose: flag(false),
  autoConfiguration: z.object({ enabled: flag(true), rulePriority: z.string().optional() }),
  cliSettings: z.object({ userName: z.string().optional(), remoteAccess: flag(false) }),
  vnics: list(vnicSchema, { item: 'vnic', key: 'index' }),
  appliances: z.object({
    applianceSize: z.string().optional(),
    appliance: list(
      z.object({
        highAvailabilityIndex: z.number().optional(),
        vmId: z.string().optional(),
        vmName: z.string().optional(),
        hostId: z.string().optional(),
        hostName: z.string().optional(),
        resourcePoolId: z.string().optional(),
        resourcePoolName: z.string().optional(),
        datastoreId: z.string().optional(),
        datastoreName: z.string().optional(),
      }),
    ),
  }),
  features: z.object({
    firewall: service,
    nat: z
      .object({
        enabled: z.boolean().optional(),
        natRules: list(z.object({ ruleId: z.string() }), { item: 'natRule' }),
      })
      .optional(),
    staticRouting: field(service, { elements: ['staticRouting', 'routing'] }),
    dns: service,
    dhcp: service,
    ipsec: z
      .object({
        enabled: z.boolean().optional(),
        sites: list(z.object({ name: z.string().optional(), peerId: z.string(), authenticationMode: z.string() }), {
          item: 'site',
        }),
      })
      .optional(),
    sslvpnConfig: service,
    loadBalancer: listenersSchema.optional(),
    highAvailability: service,
    syslog: service,
  }),
});

export type Edge = z.output<typeof edgeSchema>;

/** What rule analysis takes from the edge that the rules are on. */
export interface EdgeSetting extends Pick<Edge, 'vnics' | 'autoConfiguration'> {
  loadBalancer: Listeners;
}

/** It takes a whole configuration too, in which a load balancer that is left out is none. */
export function settingOf({
  vnics,
  autoConfiguration,
  features,
}: Pick<Edge, 'vnics' | 'autoConfiguration'> & { features: Pick<Edge['features'], 'loadBalancer'> }): EdgeSetting {
  return { vnics, autoConfiguration, loadBalancer: features.loadBalancer ?? { virtualServer: [] } };
}

export const edge = defineReport({
  name: 'edge',
  title: 'Edge',
  route: '/edges/{edgeId}',
  area: 'edges',
  read: call('GET', EDGE, 'client'),
  root: 'edge',
  schema: edgeSchema,
});

export const edgeStatusSchema = z.object({
  timestamp: z.number().optional(),
  systemStatus: z.string().optional(),
  activeVseHaIndex: z.number().optional(),
  edgeStatus: z.string().optional(),
  publishStatus: z.string().optional(),
  edgeVmStatus: list(
    z.object({
      id: z.string().optional(),
      name: z.string().optional(),
      index: z.number().optional(),
      haState: z.string().optional(),
      edgeVMStatus: z.string().optional(),
    }),
    { item: 'edgeVmStatus' },
  ),
  featureStatuses: list(
    z.object({
      service: z.string(),
      configured: z.boolean().optional(),
      publishStatus: z.string().optional(),
      serverStatus: z.string().optional(),
      status: z.string().optional(),
    }),
    { item: 'featureStatus' },
  ),
});

export type EdgeStatus = z.output<typeof edgeStatusSchema>;

export const edgeStatus = defineReport({
  name: 'edge-status',
  title: 'Edge status',
  route: '/edges/{edgeId}/status',
  area: 'edges',
  // A live query goes to the appliance, and fails just when the answer matters most.
  read: call('GET', `${EDGE}/status?getlatest=false&detailed=true`, 'guide'),
  root: 'edgeStatus',
  schema: edgeStatusSchema,
});
