import type { Resource } from '../../resource.ts';
import { loadBalancerStatistics, loadBalancerTraffic } from './load-balancer-statistics.ts';
import { loadBalancerStatus } from './load-balancer-status.ts';
import { edgeLoadBalancer } from './load-balancer.ts';

export const loadBalancerResources: Resource[] = [
  edgeLoadBalancer,
  loadBalancerStatistics,
  loadBalancerStatus,
  loadBalancerTraffic,
];
