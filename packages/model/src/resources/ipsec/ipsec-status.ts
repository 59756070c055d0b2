import * as z from 'zod';

import { defineView } from '../../resource.ts';
import { combinedState, live, reportedState, serviceStateSchema, type Live } from '../fleet/service-state.ts';
import { explainDaemon } from './daemon-state.ts';
import { siteName, type Ipsec, type IpsecSite } from './ipsec-schema.ts';
import { ipsecStatistics, type SiteStatistics } from './ipsec-statistics.ts';
import { edgeIpsec } from './ipsec.ts';

const partSchema = z.object({
  state: serviceStateSchema,
  explanation: z.string(),
  /** The daemon's own words. */
  daemonState: z.string().optional(),
  lastMessage: z.string().optional(),
});

const siteStatusSchema = z.object({
  handle: z.string().optional(),
  name: z.string(),
  localIp: z.string(),
  peerId: z.string(),
  peerIp: z.string(),
  peerSubnets: z.array(z.string()),
  state: serviceStateSchema,
  explanation: z.string(),
  channel: partSchema.extend({ peerAddress: z.string().optional() }).optional(),
  tunnels: z.array(partSchema.extend({ localSubnet: z.string(), peerSubnet: z.string() })),
});

export type SiteStatus = z.output<typeof siteStatusSchema>;
export type PartStatus = z.output<typeof partSchema>;
type Condition = Pick<SiteStatus, 'state' | 'explanation' | 'channel' | 'tunnels'>;

function partStatus(part: 'channel' | 'tunnel', status?: string, daemonState?: string, last?: string): PartStatus {
  const state = reportedState(status);
  const report = { daemonState, lastMessage: last };
  return { state, explanation: explainDaemon(part, { up: state === 'up', ...report }), ...report };
}

function reportedCondition({ ikeStatus: ike, tunnelStats }: SiteStatistics): Condition {
  const channel = {
    ...partStatus('channel', ike.channelStatus, ike.channelState, ike.lastInformationalMessage),
    peerAddress: ike.peerIpAddress,
  };
  const tunnels = tunnelStats.map((tunnel) => ({
    ...partStatus('tunnel', tunnel.tunnelStatus, tunnel.tunnelState, tunnel.lastInformationalMessage),
    ...(channel.state === 'down' && !tunnel.tunnelState && { explanation: 'The tunnel is waiting for the channel.' }),
    localSubnet: tunnel.localSubnet ?? '',
    peerSubnet: tunnel.peerSubnet ?? '',
  }));

  // Tunnels outlive their channel until their own keys expire.
  const state = combinedState([
    ...tunnels.map((tunnel) => tunnel.state),
    ...(channel.state === 'up' ? [] : [channel.state]),
  ]);
  const failing = [channel, ...tunnels].find((part) => part.state !== 'up');
  const fine = tunnels.length > 0 ? 'Every tunnel is established.' : 'The channel is open, but no tunnel is reported.';
  return { state, explanation: failing?.explanation ?? fine, channel, tunnels };
}

/** The daemon reprints a certificate's subject with its own spacing, and puts `@` before a host name. */
function comparableId(id = ''): string {
  return id.replaceAll(/^@|\s/g, '').toLowerCase();
}

function conditionOf(site: IpsecSite, enabled: boolean, statistics: Live<readonly SiteStatistics[]>): Condition {
  if (!enabled) return { state: 'off', explanation: 'IPsec is off on this edge.', tunnels: [] };
  if (!site.enabled) return { state: 'off', explanation: 'The site is turned off.', tunnels: [] };
  if (!statistics.data) return { state: 'unknown', explanation: statistics.problem, tunnels: [] };

  // Statistics carry no name, and the peer's address may be “any”.
  const found = statistics.data.find(
    ({ ikeStatus }) =>
      ikeStatus.localIpAddress === site.localIp && comparableId(ikeStatus.peerId) === comparableId(site.peerId),
  );
  return found
    ? reportedCondition(found)
    : { state: 'unknown', explanation: 'The edge reports nothing about this site yet.', tunnels: [] };
}

/** Joins each site to what the appliance reports about it. */
export function siteStatuses({ enabled, sites }: Ipsec, statistics: Live<readonly SiteStatistics[]>): SiteStatus[] {
  return sites.map((site) => {
    const { handle, localIp, peerId, peerIp, peerSubnets } = site;
    const name = siteName(site);
    return { handle, name, localIp, peerId, peerIp, peerSubnets, ...conditionOf(site, enabled, statistics) };
  });
}

export const ipsecStatus = defineView({
  name: 'edge-ipsec-status',
  title: 'IPsec sites with their state',
  route: '/edges/{edgeId}/ipsec/status',
  area: 'vpn',
  schema: z.array(siteStatusSchema),
  async derive(read, params) {
    const ipsec = await read(edgeIpsec, params);
    // Statistics come from the appliance, so they are not asked for where nothing runs.
    const running = ipsec.enabled && ipsec.sites.some((site) => site.enabled);
    const statistics = running
      ? await live(read(ipsecStatistics, params).then(({ siteStatistics }) => siteStatistics))
      : { data: [] };
    return siteStatuses(ipsec, statistics);
  },
});
