import * as z from 'zod';

import { defineView } from '../../resource.ts';
import {
  combinedState,
  live,
  reportedState,
  serviceStateSchema,
  type Live,
  type ServiceState,
} from '../fleet/service-state.ts';
import { portOf, type LoadBalancer, type Pool, type VirtualServer } from './load-balancer-schema.ts';
import { loadBalancerStatistics, type Counters, type LoadBalancerStatistics } from './load-balancer-statistics.ts';
import { edgeLoadBalancer } from './load-balancer.ts';

const condition = {
  state: serviceStateSchema,
  /** Open now. */
  sessions: z.number().optional(),
};

const portSchema = z.object({ protocol: z.string(), port: z.number().optional(), ...condition });

const poolStatusSchema = z.object({
  id: z.string(),
  name: z.string(),
  ...condition,
  members: z.array(z.object({ ipAddress: z.string(), weight: z.number(), ...condition, ports: z.array(portSchema) })),
});

const virtualServerStatusSchema = z.object({
  id: z.string().optional(),
  name: z.string(),
  ipAddress: z.string(),
  ...condition,
  explanation: z.string(),
  ports: z.array(portSchema),
  poolId: z.string(),
  poolName: z.string().optional(),
  /** Members that pass every check that this virtual server depends on. Missing while that is not known. */
  membersUp: z.number().optional(),
  members: z.number(),
});

const loadBalancerStatusSchema = z.object({
  virtualServers: z.array(virtualServerStatusSchema),
  pools: z.array(poolStatusSchema),
});

export type LoadBalancerStatus = z.output<typeof loadBalancerStatusSchema>;
export type VirtualServerStatus = z.output<typeof virtualServerStatusSchema>;
export type PoolStatus = z.output<typeof poolStatusSchema>;
export type MemberStatus = PoolStatus['members'][number];
export type PortStatus = z.output<typeof portSchema>;

type Statistics = Pick<LoadBalancerStatistics, 'pool' | 'virtualServer'>;

function sessionsOf(parts: readonly { sessions?: number | undefined }[]): number | undefined {
  const counts = parts.flatMap(({ sessions }) => sessions ?? []);
  return counts.length > 0 ? counts.reduce((sum, count) => sum + count) : undefined;
}

function together(parts: readonly Pick<PortStatus, 'state' | 'sessions'>[]): Pick<PortStatus, 'state' | 'sessions'> {
  return { state: combinedState(parts.map(({ state }) => state)), sessions: sessionsOf(parts) };
}

function portStatus(protocol: string, port: number | undefined, reported: Counters[] = [], on = true): PortStatus {
  const counters = reported.find((candidate) => candidate.protocol?.toUpperCase() === protocol);
  return { protocol, port, state: on ? reportedState(counters?.status) : 'off', sessions: counters?.curSessions };
}

function poolStatus({ id, name, servicePort, member }: Pool, on: boolean, statistics?: Statistics): PoolStatus {
  const reported = statistics?.pool.find((pool) => pool.id === id);
  const byAddress = new Map(reported?.member.map((entry) => [entry.ipAddress, entry.servicePort]));

  const members = member.map(({ ipAddress, weight, servicePort: own }) => {
    const ports = servicePort.map((service) => {
      const port = own.find(({ protocol }) => protocol === service.protocol)?.port ?? portOf(service);
      return portStatus(service.protocol, port, byAddress.get(ipAddress), on);
    });
    return { ipAddress, weight, ...together(ports), ports };
  });
  return { id, name, ...(members.length > 0 ? together(members) : { state: on ? 'down' : 'off' }), members };
}

/** A listener is open even when nothing is behind it, so its state rests on the members that take its sessions. */
function backedState(listener: PortStatus, members: readonly MemberStatus[]): ServiceState {
  if (listener.state !== 'up') return listener.state;
  const behind = members
    .filter(({ weight }) => weight > 0)
    .flatMap(({ ports }) => ports.filter(({ protocol }) => protocol === listener.protocol));
  return behind.length > 0 ? together(behind).state : 'down';
}

function explain(state: ServiceState, failing: readonly MemberStatus[], members: readonly MemberStatus[]): string {
  if (state === 'unknown') return 'The edge does not report on all of it yet.';
  if (members.every(({ weight }) => weight === 0)) return 'No member takes sessions.';
  if (failing.length === 1) return `The member ${failing[0]?.ipAddress} fails its health check.`;
  if (failing.length > 1) return `${failing.length} of ${members.length} members fail their health check.`;
  return state === 'up' ? 'Every member is healthy.' : 'The edge is not listening.';
}

function virtualServerStatus(
  server: VirtualServer,
  enabled: boolean,
  pool: PoolStatus | undefined,
  statistics: Live<Statistics>,
): VirtualServerStatus {
  const { id, name, ipAddress, applicationProfile } = server;
  const members = pool?.members ?? [];
  const reported = statistics.data?.virtualServer.find((candidate) => candidate.id === id)?.applicationProfile;

  const ports = applicationProfile.map((profile) => {
    const listener = portStatus(profile.protocol, portOf(profile), reported, enabled && server.enabled);
    return { ...listener, state: backedState(listener, members) };
  });
  const { state, sessions } = together(ports);

  const statesOf = (member: MemberStatus): ServiceState[] =>
    member.ports.filter((port) => ports.some(({ protocol }) => protocol === port.protocol)).map((port) => port.state);
  const failing = members.filter((member) => statesOf(member).includes('down'));
  const passing = members.filter((member) => combinedState(statesOf(member)) === 'up');
  const off = enabled ? 'The virtual server is turned off.' : 'The load balancer is off on this edge.';

  return {
    id,
    name,
    ipAddress,
    state,
    sessions,
    explanation: state === 'off' ? off : (statistics.problem ?? explain(state, failing, members)),
    ports,
    poolId: server.pool.id,
    poolName: pool?.name,
    membersUp: state === 'off' || state === 'unknown' ? undefined : passing.length,
    members: members.length,
  };
}

/** Joins virtual servers, pools and members to each other and to what the appliance reports. */
export function joinLoadBalancer(config: LoadBalancer, statistics: Live<Statistics>): LoadBalancerStatus {
  const pools = config.pool.map((pool) => poolStatus(pool, config.enabled, statistics.data));
  const poolsById = new Map(pools.map((pool) => [pool.id, pool]));
  const virtualServers = config.virtualServer.map((server) =>
    virtualServerStatus(server, config.enabled, poolsById.get(server.pool.id), statistics),
  );
  return { virtualServers, pools };
}

export const loadBalancerStatus = defineView({
  name: 'edge-load-balancer-status',
  title: 'Virtual servers and pools with their health',
  route: '/edges/{edgeId}/load-balancer/status',
  area: 'loadBalancer',
  schema: loadBalancerStatusSchema,
  async derive(read, params) {
    const config = await read(edgeLoadBalancer, params);
    // Statistics come from the appliance, so they are not asked for where nothing runs.
    const running = config.enabled && config.pool.length > 0;
    const nothing = { data: { pool: [], virtualServer: [] } };
    return joinLoadBalancer(config, running ? await live(read(loadBalancerStatistics, params)) : nothing);
  },
});
