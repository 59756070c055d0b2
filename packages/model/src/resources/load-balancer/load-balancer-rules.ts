import type { FieldError } from '../../schema/validate.ts';
import { ownAddresses, type Vnic } from '../edges/vnic.ts';
import {
  MAX_ENTRIES,
  PERSISTENCE_BY_PROTOCOL,
  PERSISTENCE_METHODS,
  portOf,
  usersOfPool,
  type ApplicationProfile,
  type LoadBalancer,
  type Pool,
  type VirtualServer,
} from './load-balancer-schema.ts';

export interface LoadBalancerContext {
  vnics: Vnic[];
  /** The edge writes the firewall rules that its services need. */
  autoRules: boolean;
  /** The pools as they are stored, to name one that a change removes. */
  pools: Pick<Pool, 'id' | 'name'>[];
}

function under(prefix: string, errors: FieldError[]): FieldError[] {
  return errors.map(({ path, message }) => ({ path: `${prefix}.${path}`, message }));
}

/** An error on each item that shares `field` with another, since either may be the one being edited. */
function repeats<Item>(list: string, items: readonly Item[], field: keyof Item & string, noun: string): FieldError[] {
  const counts = new Map<unknown, number>();
  for (const item of items) counts.set(item[field], (counts.get(item[field]) ?? 0) + 1);

  return items.flatMap((item, index) =>
    item[field] && counts.get(item[field]) !== 1
      ? [{ path: `${list}.${index}.${field}`, message: `Another ${noun} has “${String(item[field])}” too.` }]
      : [],
  );
}

function quoted(servers: readonly VirtualServer[]): string {
  return servers.map(({ name }) => `“${name}”`).join(', ');
}

function deletedPoolErrors(config: LoadBalancer, { pools }: LoadBalancerContext): FieldError[] {
  const sentences = pools.flatMap(({ id, name }) => {
    const users = config.pool.some((pool) => pool.id === id) ? [] : usersOfPool(config, id);
    return users.length > 0 ? `The pool “${name}” is in use by ${quoted(users)}, so it cannot be deleted.` : [];
  });
  return sentences.length > 0 ? [{ path: 'pool', message: sentences.join(' ') }] : [];
}

function persistenceErrors({ protocol, persistence }: ApplicationProfile): FieldError[] {
  if (!persistence) return [];
  const { method } = persistence;
  if (method !== PERSISTENCE_BY_PROTOCOL[protocol]) {
    const message = `${protocol} cannot persist by ${PERSISTENCE_METHODS[method] ?? method}.`;
    return [{ path: 'persistence.method', message }];
  }
  const missing = (['cookieName', 'cookieMode'] as const).filter((name) => method === 'COOKIE' && !persistence[name]);
  return missing.map((name) => ({ path: `persistence.${name}`, message: 'Persistence by cookie needs this.' }));
}

function virtualServerErrors(server: VirtualServer, config: LoadBalancer, context: LoadBalancerContext): FieldError[] {
  const errors = repeats('applicationProfile', server.applicationProfile, 'protocol', 'profile');
  const refuse = (path: string, message: string): void => void errors.push({ path, message });
  const pool = config.pool.find(({ id }) => id === server.pool.id);

  if (server.ipAddress && !ownAddresses(context.vnics).includes(server.ipAddress)) {
    refuse('ipAddress', `${server.ipAddress} is not an address of this edge.`);
  }
  if (!pool && server.pool.id && !context.pools.some(({ id }) => id === server.pool.id)) {
    refuse('pool.id', `There is no pool ${server.pool.id}.`);
  }

  const neighbours = config.virtualServer.filter(({ ipAddress }) => ipAddress === server.ipAddress);
  server.applicationProfile.forEach((profile, index) => {
    const at = `applicationProfile.${index}`;
    errors.push(...under(at, persistenceErrors(profile)));

    if (pool && !pool.servicePort.some(({ protocol }) => protocol === profile.protocol)) {
      refuse(
        `${at}.protocol`,
        `“${server.name}” takes ${profile.protocol}, which the pool “${pool.name}” does not serve.`,
      );
    }
    const rival = neighbours.find(({ applicationProfile }) =>
      applicationProfile.some((other) => other !== profile && portOf(other) === portOf(profile)),
    );
    if (rival) refuse(`${at}.port`, `“${rival.name}” already listens on port ${portOf(profile)} of this address.`);
  });
  return errors;
}

function poolErrors({ servicePort, member }: Pool): FieldError[] {
  const errors = [
    ...repeats('servicePort', servicePort, 'protocol', 'service'),
    ...repeats('member', member, 'ipAddress', 'member'),
  ];
  const served = new Set(servicePort.map(({ protocol }) => protocol));

  servicePort.forEach(({ protocol, algorithm }, index) => {
    if (algorithm === 'URI' && protocol !== 'HTTP') {
      errors.push({ path: `servicePort.${index}.algorithm`, message: 'The edge sees the URI of plain HTTP only.' });
    }
  });
  member.forEach(({ servicePort: own }, index) => {
    const strays = own.flatMap(({ protocol }, place) =>
      served.has(protocol) ? [] : { path: `servicePort.${place}.protocol`, message: `The pool has no ${protocol}.` },
    );
    errors.push(...under(`member.${index}`, [...strays, ...repeats('servicePort', own, 'protocol', 'port')]));
  });
  return errors;
}

export function checkLoadBalancer(config: LoadBalancer, context: LoadBalancerContext): FieldError[] {
  const { virtualServer, pool } = config;
  if (virtualServer.length > MAX_ENTRIES) {
    return [{ path: 'virtualServer', message: `An edge takes at most ${MAX_ENTRIES} virtual servers.` }];
  }
  if (pool.length > MAX_ENTRIES) return [{ path: 'pool', message: `An edge takes at most ${MAX_ENTRIES} pools.` }];

  const crowded = virtualServer.findIndex(({ applicationProfile }) => applicationProfile.length > 3);
  if (crowded !== -1) {
    return [{ path: `virtualServer.${crowded}.applicationProfile`, message: 'Use one profile for each protocol.' }];
  }

  return [
    ...deletedPoolErrors(config, context),
    ...repeats('virtualServer', virtualServer, 'name', 'virtual server'),
    ...repeats('pool', pool, 'name', 'pool'),
    ...repeats('pool', pool, 'id', 'pool'),
    ...virtualServer.flatMap((server, index) =>
      under(`virtualServer.${index}`, virtualServerErrors(server, config, context)),
    ),
    ...pool.flatMap((entry, index) => under(`pool.${index}`, poolErrors(entry))),
  ];
}

function takesSessions(pool: Pool | undefined): boolean {
  return pool?.member.some(({ weight }) => weight > 0) ?? false;
}

export function loadBalancerWarnings(
  before: LoadBalancer,
  after: LoadBalancer,
  context: LoadBalancerContext,
): string[] {
  const warnings: string[] = [];
  const added = after.virtualServer.some(({ id }) => id === undefined);

  if (before.enabled && !after.enabled) warnings.push('With the load balancer off, no virtual server answers.');
  if (!after.enabled && added)
    warnings.push('The load balancer is off, so the new virtual server will not answer yet.');
  if (after.enabled && !context.autoRules && (added || !before.enabled)) {
    warnings.push('This edge writes no firewall rules of its own. Allow traffic to each virtual server yourself.');
  }
  if (!before.accelerationEnabled && after.accelerationEnabled) {
    warnings.push("Accelerated traffic keeps the client's address, so members must route back through this edge.");
  }

  const stopped = before.virtualServer.filter(
    ({ id, enabled }) => enabled && !after.virtualServer.some((server) => server.id === id && server.enabled),
  );
  if (before.enabled && stopped.length > 0) warnings.push(`Clients of ${quoted(stopped)} are cut off.`);

  for (const pool of after.pool) {
    const users = usersOfPool(after, pool.id);
    const wasSo = !takesSessions(before.pool.find(({ id }) => id === pool.id));
    const isNews = !wasSo || users.length > usersOfPool(before, pool.id).length;
    if (users.length > 0 && !takesSessions(pool) && isNews) {
      warnings.push(`No member of “${pool.name}” takes sessions, so ${quoted(users)} cannot answer.`);
    }
  }
  return warnings;
}
