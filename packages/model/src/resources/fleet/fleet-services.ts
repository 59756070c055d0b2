import * as z from 'zod';

import { ipsecStatus, type SiteStatus } from '../ipsec/ipsec-status.ts';
import { loadBalancerStatus, type LoadBalancerStatus } from '../load-balancer/load-balancer-status.ts';
import type { FleetView } from './fleet-view.ts';
import { serviceStateSchema } from './service-state.ts';

const serviceRowSchema = z.object({ name: z.string(), state: serviceStateSchema, explanation: z.string() });

export const siteRowSchema = serviceRowSchema.extend({
  peerId: z.string(),
  peerIp: z.string(),
  peerSubnets: z.array(z.string()),
  tunnels: z.number(),
  tunnelsUp: z.number().optional(),
});

export const virtualServerRowSchema = serviceRowSchema.extend({
  id: z.string().optional(),
  ipAddress: z.string(),
  ports: z.array(z.number()),
  members: z.number(),
  membersUp: z.number().optional(),
  sessions: z.number().optional(),
});

export type ServiceRow = z.output<typeof serviceRowSchema>;
export type SiteRow = z.output<typeof siteRowSchema>;
export type VirtualServerRow = z.output<typeof virtualServerRowSchema>;

/** Most edges run neither service, and a change made through Parapet has its edge read at once anyway. */
const REFRESH_SECONDS = { withRows: 30, without: 300 };

export const fleetTunnels: FleetView<SiteStatus[], SiteRow> = {
  title: 'IPsec sites of every edge',
  route: '/fleet/tunnels',
  source: ipsecStatus,
  row: siteRowSchema,
  rows: (sites) =>
    sites.map((site) =>
      siteRowSchema.parse({
        ...site,
        tunnels: site.tunnels.length,
        tunnelsUp: site.channel && site.tunnels.filter(({ state }) => state === 'up').length,
      }),
    ),
  whileUnknown: (row, explanation) => ({ ...row, state: 'unknown', explanation, tunnelsUp: undefined }),
  refreshSeconds: REFRESH_SECONDS,
};

export const fleetVirtualServers: FleetView<LoadBalancerStatus, VirtualServerRow> = {
  title: 'Virtual servers of every edge',
  route: '/fleet/virtual-servers',
  source: loadBalancerStatus,
  row: virtualServerRowSchema,
  rows: ({ virtualServers }) =>
    virtualServers.map((server) =>
      virtualServerRowSchema.parse({ ...server, ports: server.ports.flatMap(({ port }) => port ?? []) }),
    ),
  whileUnknown: (row, explanation) => ({
    ...row,
    state: 'unknown',
    explanation,
    membersUp: undefined,
    sessions: undefined,
  }),
  refreshSeconds: REFRESH_SECONDS,
};
