import type { Resource } from './resource.ts';
import { accountResources } from './resources/accounts/index.ts';
import { appFirewallResources } from './resources/app-firewall/index.ts';
import { certificateResources } from './resources/certificates/index.ts';
import { dataSecurityResources } from './resources/data-security/index.ts';
import { dhcpResources } from './resources/dhcp/index.ts';
import { dnsResources } from './resources/dns/index.ts';
import { edgeResources } from './resources/edges/index.ts';
import { endpointResources } from './resources/endpoint/index.ts';
import { firewallResources } from './resources/firewall/index.ts';
import { flowResources } from './resources/flows/index.ts';
import { hostResources } from './resources/hosts/index.ts';
import { ipsecResources } from './resources/ipsec/index.ts';
import { loadBalancerResources } from './resources/load-balancer/index.ts';
import { managerResources } from './resources/manager/index.ts';
import { natResources } from './resources/nat/index.ts';
import { objectResources } from './resources/objects/index.ts';
import { routingResources } from './resources/routing/index.ts';
import { sslVpnResources } from './resources/ssl-vpn/index.ts';
import { virtualWireResources } from './resources/virtual-wires/index.ts';

/** Every resource that the BFF serves. Pages import the ones they use, to keep the first download small. */
export const catalog: readonly Resource[] = [
  ...edgeResources,
  ...firewallResources,
  ...objectResources,
  ...natResources,
  ...routingResources,
  ...dnsResources,
  ...dhcpResources,
  ...certificateResources,
  ...ipsecResources,
  ...sslVpnResources,
  ...loadBalancerResources,
  ...appFirewallResources,
  ...flowResources,
  ...dataSecurityResources,
  ...endpointResources,
  ...hostResources,
  ...managerResources,
  ...accountResources,
  ...virtualWireResources,
];
