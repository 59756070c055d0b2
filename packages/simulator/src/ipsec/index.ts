import { EDGE, edgeOf, reachableEdgeOf } from '../edges/edge-access.ts';
import { storedFeature } from '../edges/edge-feature.ts';
import { dashboardSeries, dashboardWindow, loadAt } from '../edges/load-curve.ts';
import type { Edge } from '../estate.ts';
import { ok, route, type Route } from '../http/route.ts';
import { node, textAt, type Content, type Node } from '../xml.ts';
import { enabledSites, ipsecFeature, subnetPairs } from './features.ts';
import { tunnelFaults, type TunnelFault } from './tunnel-faults.ts';

const STALLED_CHANNELS: Partial<Record<TunnelFault, Content>> = {
  'no-answer': { channelState: 'STATE_MAIN_I1 (sent MI1, expecting MR1)' },
  'no-proposal': {
    channelState: 'STATE_MAIN_I1 (sent MI1, expecting MR1)',
    lastInformationalMessage: 'NO_PROPOSAL_CHOSEN',
  },
  'wrong-key': {
    channelState: 'STATE_MAIN_I3 (sent MI3, expecting MR3)',
    lastInformationalMessage: 'PAYLOAD_MALFORMED',
  },
};

const ESTABLISHED = { tunnelStatus: 'up', tunnelState: 'STATE_QUICK_I2 (sent QI2, IPsec SA established)' };
const REFUSED = {
  tunnelStatus: 'down',
  tunnelState: 'STATE_QUICK_I1 (sent QI1, expecting QR1)',
  lastInformationalMessage: 'INVALID_ID_INFORMATION',
};

/** Where a peer with no fixed address calls from. */
const ROAMING_ADDRESS = '192.0.2.213';

function siteStatistics(edge: Edge, site: Node): Node {
  const peerIp = textAt(site, 'peerIp');
  // No far end has a row of asterisks as its key.
  const lostKey = /^\*+$/.test(textAt(site, 'psk') ?? '');
  const fault = lostKey ? 'wrong-key' : tunnelFaults(edge).get(textAt(site, 'name') ?? '');
  const stalled = fault && STALLED_CHANNELS[fault];
  const pairs = subnetPairs(site);

  return node('siteStatistics', {
    ikeStatus: {
      channelStatus: stalled ? 'down' : 'up',
      channelState: 'STATE_MAIN_I4 (ISAKMP SA established)',
      lastInformationalMessage: '',
      ...stalled,
      localIpAddress: textAt(site, 'localIp'),
      peerId: textAt(site, 'peerId'),
      peerIpAddress: peerIp === 'any' && !stalled ? ROAMING_ADDRESS : peerIp,
    },
    tunnelStats: pairs.map(([localSubnet, peerSubnet]) => {
      const refused = fault === 'wrong-subnet' && peerSubnet === pairs.at(-1)?.[1];
      return { ...(stalled ? { tunnelStatus: 'down' } : refused ? REFUSED : ESTABLISHED), localSubnet, peerSubnet };
    }),
  });
}

export const ipsecRoutes: Route[] = [
  route(`GET ${EDGE}/ipsec/statistics`, 'read', (request) => {
    const edge = reachableEdgeOf(request);
    const sites = enabledSites(storedFeature(ipsecFeature, { estate: request.estate, edge }));
    return ok(
      node('ipsecStatusAndStats', {
        siteStatistics: sites.map((site) => siteStatistics(edge, site)),
        timeStamp: Math.floor(Date.now() / 1000),
      }),
    );
  }),

  route(`GET ${EDGE}/statistics/dashboard/ipsec`, 'read', (request) => {
    const edge = edgeOf(request);
    const window = dashboardWindow(request.query);
    const up = enabledSites(storedFeature(ipsecFeature, { estate: request.estate, edge }))
      .flatMap((site) => siteStatistics(edge, site).nodes)
      .filter((part) => textAt(part, 'tunnelStatus') === 'up').length;

    const ipsec = {
      ipsecTunnels: {
        dashboardStatistic: window.times.map((timestamp) => ({
          timestamp,
          value: (loadAt(edge, timestamp, 'tunnels') > 0 ? up : 0).toFixed(1),
        })),
      },
      ipsecBytesIn: dashboardSeries(edge, window, 'ipsecIn', up * 90_000),
      ipsecBytesOut: dashboardSeries(edge, window, 'ipsecOut', up * 55_000),
    };
    return ok(node('dashboardStatistics', { meta: window.meta, data: { ipsec } }));
  }),
];
