import { ok, route, type Route } from '../http/route.ts';
import { node } from '../xml.ts';
import { ETHERNET_PROTOCOLS } from './accept-config.ts';

const LISTS = {
  application: { FTP: 21, SSH: 22, SMTP: 25, DNS: 53, HTTP: 80, HTTPS: 443 },
  ethernet: ETHERNET_PROTOCOLS,
  ipv4: { ICMP: 1, IGMP: 2, TCP: 6, UDP: 17, GRE: 47, ESP: 50, AH: 51 },
  icmp: { 'echo-reply': 0, 'destination-unreachable': 3, redirect: 5, 'echo-request': 8, 'time-exceeded': 11 },
};

export const protocolRoutes: Route[] = Object.entries(LISTS).map(([kind, protocols]) =>
  route(`GET /api/2.0/app/firewall/protocols/${kind}`, 'read', ({ estate }) => {
    const protocolsList = node('protocolsList', {
      protocol: Object.entries(protocols).map(([name, value]) => ({ name, value })),
    });
    return ok(estate.switches.bareProtocolList ? protocolsList : node('VshieldAppConfiguration', { protocolsList }));
  }),
);
