/** How each figure is read, and how often. */
import type { Board, EdgeFigure, EdgeState, Health } from '@parapet/model/monitoring';
import { HEALTHS } from '@parapet/model/monitoring';
import type { Reader } from '@parapet/model/resource';
import { certificateName, edgeCertificates, expiryOf } from '@parapet/model/resources/certificates/certificates';
import { edgeStatus } from '@parapet/model/resources/edges/edge';
import { connectionStatistics, uplinkStatistics } from '@parapet/model/resources/edges/statistics';
import { fleetTunnels, fleetVirtualServers } from '@parapet/model/resources/fleet/fleet-services';
import { sslVpnSessions } from '@parapet/model/resources/ssl-vpn/sessions';
import { sslVpn } from '@parapet/model/resources/ssl-vpn/ssl-vpn';

/** A manager samples statistics every few minutes at worst, so a shorter window could be empty. */
const WINDOW_MINUTES = 10;

export interface Cadence {
  /** The interval, as a multiple of `pollSeconds`. */
  polls: number;
  /** The board that shows it. */
  board: Board;
}

interface EdgeProbe extends Cadence {
  /** What one read usually costs. */
  calls: number;
  /** Nothing, when the edge has nothing of the kind. */
  read(read: Reader, edgeId: string, at: number): Promise<Pick<EdgeState, EdgeFigure> | undefined>;
  /** Whether the last reading was bad. It is then read again sooner, to confirm it or to see it mend. */
  isTroubled?(edge: EdgeState): boolean;
}

export function healthOf(colour: string | undefined): Health {
  return HEALTHS.find((health) => health === colour?.trim().toLowerCase()) ?? 'grey';
}

export function isFailing({ state }: { state: string }): boolean {
  return state === 'down' || state === 'degraded';
}

function newest<Sample extends { timestamp: number }>(samples: readonly Sample[]): Sample | undefined {
  return samples.toSorted((a, b) => a.timestamp - b.timestamp).at(-1);
}

export const EDGE_PROBES: Readonly<Record<EdgeFigure, EdgeProbe>> = {
  health: {
    polls: 1.5,
    board: 'health',
    calls: 1,
    read: async (read, edgeId, at) => ({
      health: { at, status: healthOf((await read(edgeStatus, { edgeId })).edgeStatus) },
    }),
    isTroubled: ({ health }) => health?.status === 'red' || health?.status === 'yellow',
  },

  sites: {
    polls: 6,
    board: 'vpn',
    calls: 2,
    async read(read, edgeId, at) {
      const rows = fleetTunnels.rows(await read(fleetTunnels.source, { edgeId }));
      return rows.length > 0 ? { sites: { at, rows } } : undefined;
    },
    isTroubled: ({ sites }) => sites?.rows.some(isFailing) ?? false,
  },

  virtualServers: {
    polls: 6,
    board: 'load-balancers',
    calls: 2,
    async read(read, edgeId, at) {
      const rows = fleetVirtualServers.rows(await read(fleetVirtualServers.source, { edgeId }));
      return rows.length > 0 ? { virtualServers: { at, rows } } : undefined;
    },
    isTroubled: ({ virtualServers }) => virtualServers?.rows.some(isFailing) ?? false,
  },

  traffic: {
    polls: 6,
    board: 'traffic',
    calls: 1,
    async read(read, edgeId, at) {
      const end = Math.floor(at / 1000);
      const range = { startTime: String(end - WINDOW_MINUTES * 60), endTime: String(end) };
      const { data } = await read(uplinkStatistics, { edgeId, ...range });
      if (data.length === 0) return undefined;

      const traffic = { at, inKbps: 0, outKbps: 0 };
      for (const vnic of new Set(data.map((sample) => sample.vnic))) {
        const latest = newest(data.filter((sample) => sample.vnic === vnic && sample.in !== undefined));
        traffic.inKbps += Math.round(latest?.in ?? 0);
        traffic.outKbps += Math.round(latest?.out ?? 0);
      }
      return { traffic };
    },
  },

  connections: {
    polls: 12,
    board: 'traffic',
    calls: 1,
    async read(read, edgeId, at) {
      const { data } = await read(connectionStatistics, { edgeId, interval: String(WINDOW_MINUTES) });
      const count = newest(data.firewall.connections.filter(({ value }) => value !== undefined))?.value;
      return count === undefined ? undefined : { connections: { at, count: Math.round(count) } };
    },
  },

  sslVpn: {
    polls: 12,
    board: 'vpn',
    calls: 2,
    async read(read, edgeId, at) {
      if (!(await read(sslVpn, { edgeId })).enabled) return undefined;
      return { sslVpn: { at, sessions: (await read(sslVpnSessions, { edgeId })).length } };
    },
  },

  certificates: {
    polls: 360,
    board: 'security',
    calls: 1,
    async read(read, edgeId, at) {
      const rows = (await read(edgeCertificates, { edgeId })).flatMap((certificate) => {
        const expiresAt = expiryOf(certificate, at)?.at;
        return expiresAt === undefined
          ? []
          : { id: certificate.objectId ?? '', name: certificateName(certificate), expiresAt };
      });
      return rows.length > 0 ? { certificates: { at, rows } } : undefined;
    },
  },
};
