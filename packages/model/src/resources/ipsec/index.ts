import type { Resource } from '../../resource.ts';
import { ipsecStatistics, ipsecTraffic } from './ipsec-statistics.ts';
import { ipsecStatus } from './ipsec-status.ts';
import { edgeIpsec } from './ipsec.ts';

export const ipsecResources: Resource[] = [edgeIpsec, ipsecStatistics, ipsecStatus, ipsecTraffic];
