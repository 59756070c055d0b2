import type { Resource } from '../../resource.ts';
import * as parts from './parts.ts';
import { sslVpnSessions, sslVpnStatistics } from './sessions.ts';
import { sslVpn, sslVpnService } from './ssl-vpn.ts';

export const sslVpnResources: Resource[] = [
  sslVpn,
  sslVpnService,
  ...Object.values(parts),
  sslVpnSessions,
  sslVpnStatistics,
];
