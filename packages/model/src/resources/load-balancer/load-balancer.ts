import { call, defineDocument, type DocumentResource } from '../../resource.ts';
import { edge, EDGE } from '../edges/edge.ts';
import { checkLoadBalancer, loadBalancerWarnings, type LoadBalancerContext } from './load-balancer-rules.ts';
import { loadBalancerSchema, type LoadBalancer } from './load-balancer-schema.ts';

export const edgeLoadBalancer: DocumentResource<LoadBalancer, LoadBalancerContext> = defineDocument({
  name: 'edge-load-balancer',
  title: 'Load balancer',
  route: '/edges/{edgeId}/load-balancer',
  area: 'loadBalancer',
  read: call('GET', `${EDGE}/loadbalancer/config`, 'client'),
  replace: call('PUT', `${EDGE}/loadbalancer/config`, 'client'),
  root: 'loadBalancer',
  schema: loadBalancerSchema,

  async context(read, { edgeId }): Promise<LoadBalancerContext> {
    const [{ vnics, autoConfiguration }, { pool }] = await Promise.all([
      read(edge, { edgeId }),
      read(edgeLoadBalancer, { edgeId }),
    ]);
    return { vnics, autoRules: autoConfiguration.enabled, pools: pool };
  },
  names:
    ({ pools }) =>
    (id) =>
      pools.find((pool) => pool.id === id)?.name,
  check: checkLoadBalancer,
  warnings: ({ before, after }, context) => (before && after ? loadBalancerWarnings(before, after, context) : []),
});
