import { accountRoutes } from './accounts/index.ts';
import { signInRoutes } from './accounts/sign-in-routes.ts';
import { appFirewallRoutes } from './app-firewall/index.ts';
import { certificateRoutes } from './certificates/index.ts';
import { dataSecurityRoutes } from './data-security/index.ts';
import { dhcpRoutes } from './dhcp/index.ts';
import { dnsRoutes } from './dns/index.ts';
import { edgeRoutes } from './edges/edge-routes.ts';
import { statisticsRoutes } from './edges/statistics-routes.ts';
import { endpointRoutes } from './endpoint/index.ts';
import { firewallRoutes } from './firewall/firewall-routes.ts';
import { flowRoutes } from './flows/index.ts';
import { hostRoutes } from './hosts/index.ts';
import type { Route } from './http/route.ts';
import { ipsecRoutes } from './ipsec/index.ts';
import { lifecycleRoutes } from './lifecycle/index.ts';
import { loadBalancerRoutes } from './load-balancer/index.ts';
import { managerRoutes } from './manager/index.ts';
import { natRoutes } from './nat/index.ts';
import { objectRoutes } from './objects/object-routes.ts';
import { routingRoutes } from './routing/index.ts';
import { sslVpnRoutes } from './ssl-vpn/index.ts';
import { virtualWireRoutes } from './virtual-wires/index.ts';

/** The first route that matches answers, so the more particular ones come first. */
export const routes: readonly Route[] = [
  ...signInRoutes,
  ...routingRoutes,
  ...dnsRoutes,
  ...dhcpRoutes,
  ...certificateRoutes,
  ...ipsecRoutes,
  ...sslVpnRoutes,
  ...loadBalancerRoutes,
  ...appFirewallRoutes,
  ...flowRoutes,
  ...dataSecurityRoutes,
  ...endpointRoutes,
  ...hostRoutes,
  ...managerRoutes,
  ...accountRoutes,
  ...virtualWireRoutes,
  ...lifecycleRoutes,
  ...firewallRoutes,
  ...natRoutes,
  ...statisticsRoutes,
  ...edgeRoutes,
  ...objectRoutes,
];
