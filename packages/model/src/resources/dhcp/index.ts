import type { Resource } from '../../resource.ts';
import { edgeDhcp } from './dhcp.ts';
import { dhcpLeases } from './leases.ts';

export const dhcpResources: Resource[] = [edgeDhcp, dhcpLeases];
