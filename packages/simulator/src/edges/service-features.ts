import { dhcpFeatures } from '../dhcp/features.ts';
import { dnsFeatures } from '../dns/features.ts';
import { ipsecFeatures } from '../ipsec/features.ts';
import { settingsFeatures } from '../lifecycle/features.ts';
import { loadBalancerFeatures } from '../load-balancer/features.ts';
import { natFeatures } from '../nat/features.ts';
import { routingFeatures } from '../routing/features.ts';
import { sslVpnFeatures } from '../ssl-vpn/features.ts';
import type { EdgeFeature } from './edge-feature.ts';

/** Every feature of an edge but the firewall, whose generated rules depend on these. */
export const serviceFeatures: readonly EdgeFeature[] = [
  ...natFeatures,
  ...routingFeatures,
  ...dnsFeatures,
  ...dhcpFeatures,
  ...ipsecFeatures,
  ...sslVpnFeatures,
  ...loadBalancerFeatures,
  ...settingsFeatures,
];
