/** What the collector knows of a manager's fleet. Every time is in milliseconds since 1970. */
import * as z from 'zod';

import { HEALTHS } from './readings.ts';
import { siteRowSchema, virtualServerRowSchema } from './resources/fleet/fleet-services.ts';

export { HEALTHS, isCurrent } from './readings.ts';

/** The figures that are kept for each edge, and those kept for the manager as a whole. */
export const EDGE_FIGURES = [
  'health',
  'traffic',
  'connections',
  'sites',
  'sslVpn',
  'virtualServers',
  'certificates',
] as const;
export const MANAGER_FIGURES = ['blockedFlows', 'scan', 'systemEvents'] as const;

export const BOARDS = ['health', 'traffic', 'vpn', 'load-balancers', 'security'] as const;

/** A figure is missing until it has first been read, and on an edge that does not run the service. */
const figure = z.object({
  /** When it was last read successfully. */
  at: z.number(),
  /** Why the latest try failed. It can name internal addresses. */
  problem: z.string().optional(),
});

export const edgeStateSchema = z.object({
  id: z.string(),
  name: z.string(),
  tenant: z.string().optional(),
  datacenter: z.string().optional(),
  datacenterId: z.string().optional(),
  /** Why nothing but its health is asked for. */
  idle: z.enum(['undeployed', 'needs-upgrade']).optional(),
  health: figure.extend({ status: z.enum(HEALTHS) }).optional(),
  /** Of the uplinks. */
  traffic: figure.extend({ inKbps: z.number(), outKbps: z.number() }).optional(),
  connections: figure.extend({ count: z.number() }).optional(),
  sites: figure.extend({ rows: z.array(siteRowSchema) }).optional(),
  sslVpn: figure.extend({ sessions: z.number() }).optional(),
  virtualServers: figure.extend({ rows: z.array(virtualServerRowSchema) }).optional(),
  certificates: figure
    .extend({ rows: z.array(z.object({ id: z.string(), name: z.string(), expiresAt: z.number() })) })
    .optional(),
  /** The figures that are missing because the edge has nothing of the kind. */
  without: z.array(z.enum(EDGE_FIGURES)).optional(),
  /** The figures that are missing because they could not be read, with the reason. It can name internal addresses. */
  unread: z.partialRecord(z.enum(EDGE_FIGURES), z.string()).optional(),
});

export const COLLECTOR_STATES = {
  'no-service-account':
    'No service account is configured. With one, Parapet watches health, traffic, VPNs, load balancers and certificates, keeps trends and raises alerts.',
  starting: 'The collector has not heard from the manager yet.',
  collecting: 'The collector is polling the manager.',
  'backing-off': 'The manager is struggling, so the collector asks less often.',
  unreachable: 'The manager does not answer. Every figure is from before it stopped.',
  'password-refused':
    'The manager refused the password of the service account, so polling has stopped. Correct it and restart Parapet.',
} as const;

const collectorSchema = z.object({
  state: z.enum(['no-service-account', 'starting', 'collecting', 'backing-off', 'unreachable', 'password-refused']),
  since: z.number(),
  /** The last failure in the manager's or the network's words. It can name internal addresses. */
  problem: z.string().optional(),
  /** When the manager last answered. It stops moving when no replica polls, whatever `state` says. */
  answeredAt: z.number().optional(),
  /** Whether the edge list gives health, or every edge has to be asked. */
  healthFrom: z.enum(['list', 'each-edge']).optional(),
  /** The age past which a figure must not be shown as current. It grows with the fleet, as the budget is fixed. */
  freshSeconds: z.record(z.enum([...EDGE_FIGURES, ...MANAGER_FIGURES]), z.number()),
});

export const fleetStateSchema = z.object({
  managerId: z.string(),
  collector: collectorSchema,
  edges: z.array(edgeStateSchema),
  /** App firewall flows of the last `minutes`. A datacenter that refuses the call is left out. */
  blockedFlows: figure
    .extend({
      minutes: z.number(),
      datacenters: z.array(
        z.object({
          id: z.string(),
          name: z.string(),
          flows: z.number(),
          blocked: z.number(),
          bySpoofGuard: z.number(),
          /** False when there were more flows than were counted. */
          complete: z.boolean(),
        }),
      ),
    })
    .optional(),
  /** Of data security. `state` is a key of `SCAN_STATES`. */
  scan: figure
    .extend({ state: z.string(), vmsInProgress: z.number().optional(), vmsCompleted: z.number().optional() })
    .optional(),
  /** The newest first. A message can name internal addresses. */
  systemEvents: figure
    .extend({
      rows: z.array(
        z.object({
          id: z.string(),
          at: z.number().optional(),
          severity: z.string().optional(),
          message: z.string(),
          source: z.string().optional(),
          objectId: z.string().optional(),
        }),
      ),
    })
    .optional(),
});

export const TREND_RANGES = ['hour', 'day', 'week', 'month'] as const;

/** Sums over the edges, averaged over one step of time. */
export const trendPointSchema = z.object({
  at: z.number(),
  edges: z.number(),
  red: z.number(),
  yellow: z.number(),
  inKbps: z.number(),
  outKbps: z.number(),
  connections: z.number(),
  tunnels: z.number(),
  tunnelsUp: z.number(),
  sslVpnSessions: z.number(),
  members: z.number(),
  membersUp: z.number(),
  /** As in the state. Flows have no tenant, so it is 0 in a tenant's trend. */
  blockedFlows: z.number(),
});

/** Oldest first. A step in which nothing was collected has no point. */
export const trendSchema = z.object({ stepSeconds: z.number(), points: z.array(trendPointSchema) });

export const ALERT_KINDS = {
  'edge-red': 'Edge red',
  'tunnel-down': 'Tunnel down',
  'member-down': 'Member down',
  'certificate-expiring': 'Certificate expiring',
  'manager-unreachable': 'Manager unreachable',
  'password-refused': 'Service password refused',
  incident: 'Incident',
} as const;

export const alertSchema = z.object({
  id: z.string(),
  kind: z.enum([
    'edge-red',
    'tunnel-down',
    'member-down',
    'certificate-expiring',
    'manager-unreachable',
    'password-refused',
    'incident',
  ]),
  severity: z.enum(['critical', 'warning']),
  /** Names what is wrong, by the names that admins gave. */
  title: z.string(),
  /** It can name internal addresses. */
  detail: z.string(),
  edgeId: z.string().optional(),
  edgeName: z.string().optional(),
  raisedAt: z.number(),
  clearedAt: z.number().optional(),
});

/** Part of a fleet: by tenant, and by a datacenter's name or id. */
export interface FleetFilter {
  tenant?: string | undefined;
  datacenter?: string | undefined;
}

export type Health = (typeof HEALTHS)[number];
export type Board = (typeof BOARDS)[number];
export type EdgeFigure = (typeof EDGE_FIGURES)[number];
export type ManagerFigure = (typeof MANAGER_FIGURES)[number];
export type EdgeState = z.output<typeof edgeStateSchema>;
export type CollectorStatus = z.output<typeof collectorSchema>;
export type FleetState = z.output<typeof fleetStateSchema>;
export type TrendRange = (typeof TREND_RANGES)[number];
export type TrendPoint = z.output<typeof trendPointSchema>;
export type Trend = z.output<typeof trendSchema>;
export type Alert = z.output<typeof alertSchema>;

export function matchesFilter(edge: EdgeState, { tenant, datacenter }: FleetFilter): boolean {
  return (
    (!tenant || edge.tenant === tenant) &&
    (!datacenter || edge.datacenter === datacenter || edge.datacenterId === datacenter)
  );
}

/** `GET M/alerts`. */
export const alertListSchema = z.object({
  collector: collectorSchema,
  open: z.array(alertSchema),
  /** The most lately cleared first. */
  cleared: z.array(alertSchema),
  /** The `cursor` for older ones. */
  next: z.string().optional(),
});

export type AlertList = z.output<typeof alertListSchema>;

/** `GET M/overview`: what the signed-in account may see. It has `GET M/trends?range=` and `GET M/alerts` beside it. */
export const overviewSchema = fleetStateSchema.extend({ alerts: z.array(alertSchema) });

export type Overview = z.output<typeof overviewSchema>;
