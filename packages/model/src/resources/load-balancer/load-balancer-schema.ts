import * as z from 'zod';

import { ipAddress } from '../../network/fields.ts';
import { choice, field, flag, formatted, integer, list, owned, text, version } from '../../schema/fields.ts';
import { serviceLoggingSchema } from '../dns/service-logging.ts';

/** Of virtual servers, and of pools. */
export const MAX_ENTRIES = 64;

export const PROTOCOLS = { HTTP: 'HTTP', HTTPS: 'HTTPS', TCP: 'TCP' };
export const DEFAULT_PORTS: Readonly<Record<string, number>> = { HTTP: 80, HTTPS: 443, TCP: 8090 };

export const ALGORITHMS: Readonly<Record<string, string>> = {
  ROUND_ROBIN: 'Round robin',
  LEAST_CONN: 'Least connections',
  IP_HASH: 'Client address hash',
  URI: 'URI hash',
};

export const PERSISTENCE_METHODS: Readonly<Record<string, string>> = {
  COOKIE: 'Cookie',
  SSL_SESSION_ID: 'SSL session ID',
};

/** Each protocol has one way to keep a client on its member, and TCP has none. */
export const PERSISTENCE_BY_PROTOCOL: Readonly<Record<string, string>> = { HTTP: 'COOKIE', HTTPS: 'SSL_SESSION_ID' };

function nameProblem(name: string): string | undefined {
  if (name.length > 255) return 'Use at most 255 characters.';
  return /^[A-Za-z][\w-]*$/.test(name) ? undefined : 'Start with a letter, and use only letters, digits, - and _.';
}

const name = formatted(nameProblem, { mono: false });
const protocol = choice(PROTOCOLS);
const port = integer(1, 65_535, { mono: true, defaulted: true });
const healthCheckPort = field(port, { help: 'By default, the port that takes the traffic.' }).optional();
const seconds = integer(1, 86_400, { unit: 's', defaulted: true });

const poolId = formatted((id) => (/^[1-9]\d{0,8}$/.test(id) ? undefined : 'Use a whole number from 1 to 999999999.'));

const applicationProfileSchema = z.object({
  protocol,
  port: port.optional(),
  persistence: z
    .object({
      method: choice(PERSISTENCE_METHODS),
      cookieName: formatted((cookie) =>
        /^[\w!#$%&'*+.^`|~-]{1,255}$/.test(cookie) ? undefined : 'A cookie name has no spaces, commas or semicolons.',
      ).optional(),
      cookieMode: choice({
        INSERT: 'Insert a cookie',
        PREFIX: "Prefix the application's cookie",
        APP: "Follow the application's cookie",
      }).optional(),
    })
    .optional(),
});

export const virtualServerSchema = z.object({
  id: owned(),
  name,
  description: text().optional(),
  ipAddress: ipAddress({ label: 'Address' }),
  applicationProfile: list(
    applicationProfileSchema,
    { key: 'protocol', noun: 'profile', title: (profile) => profile.protocol },
    { label: 'Profiles', required: true },
  ),
  enabled: flag(true),
  logging: serviceLoggingSchema,
  pool: field(z.object({ id: field(poolId, { label: 'Pool', reference: true }) }), { oneValue: {} }),
});

const healthCheckSchema = z.object({
  mode: choice(
    { HTTP: 'HTTP request', SSL: 'SSL handshake', TCP: 'TCP connection' },
    { label: 'Check by', defaulted: true },
  ).optional(),
  uri: formatted((uri) => (/^\/\S{0,254}$/.test(uri) ? undefined : 'Enter a path without spaces, such as /health.'), {
    label: 'Path',
    defaulted: true,
  }).optional(),
  interval: seconds.optional(),
  timeout: seconds.optional(),
  healthThreshold: integer(1, 100, { label: 'Passes until up', defaulted: true }).optional(),
  unHealthThreshold: integer(1, 100, { label: 'Failures until down', defaulted: true }).optional(),
});

const servicePortSchema = z.object({
  protocol,
  algorithm: choice(ALGORITHMS, { absent: 'ROUND_ROBIN' }),
  port: port.optional(),
  healthCheckPort,
  healthCheck: healthCheckSchema,
});

export const memberSchema = z.object({
  ipAddress: ipAddress({ label: 'Address' }),
  weight: integer(0, 256, { absent: 1, help: 'Its share of new sessions. With 0 it gets none.' }),
  servicePort: list(
    z.object({
      protocol,
      port: port.optional(),
      healthCheckPort,
      healthCheck: z.object({ interval: seconds.optional() }),
    }),
    { key: 'protocol', noun: 'own port', title: (own) => own.protocol },
    { label: 'Own ports' },
  ),
});

export const poolSchema = z.object({
  id: field(poolId, {
    label: 'Pool number',
    help: 'Virtual servers refer to the pool by it. Give a new pool a number that no other has.',
  }),
  name,
  description: text().optional(),
  servicePort: list(
    servicePortSchema,
    { key: 'protocol', noun: 'service', title: (service) => service.protocol },
    { label: 'Services', required: true },
  ),
  member: list(
    memberSchema,
    { key: 'ipAddress', noun: 'member', title: (member) => member.ipAddress },
    { label: 'Members' },
  ),
});

export const loadBalancerSchema = z.object({
  version: version(),
  enabled: flag(true),
  accelerationEnabled: flag(false, {
    label: 'Acceleration',
    help: "Forward at layer 4, which is faster and keeps the client's address. Members must route back through this edge.",
  }),
  virtualServer: list(virtualServerSchema, { key: 'id', noun: 'virtual server' }, { label: 'Virtual servers' }),
  pool: list(poolSchema, { key: 'id', noun: 'pool' }, { label: 'Pools' }),
});

export type LoadBalancer = z.output<typeof loadBalancerSchema>;
export type VirtualServer = z.output<typeof virtualServerSchema>;
export type ApplicationProfile = z.output<typeof applicationProfileSchema>;
export type Pool = z.output<typeof poolSchema>;
export type ServicePort = z.output<typeof servicePortSchema>;
export type Member = z.output<typeof memberSchema>;

export function portOf(service: { protocol: string; port?: number | undefined }): number | undefined {
  return service.port ?? DEFAULT_PORTS[service.protocol];
}

export function usersOfPool({ virtualServer }: Pick<LoadBalancer, 'virtualServer'>, id: string): VirtualServer[] {
  return virtualServer.filter((server) => server.pool.id === id);
}

/** Not simply the next number: two people who each add a pool must still be able to merge their changes. */
export function unusedPoolId({ pool }: Pick<LoadBalancer, 'pool'>): string {
  for (;;) {
    const id = String(1000 + Math.floor(Math.random() * 9000));
    if (!pool.some((other) => other.id === id)) return id;
  }
}
