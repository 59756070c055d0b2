import * as z from 'zod';

import { ipAddress, ipAddressOrAny } from '../../network/fields.ts';
import { call, defineDocument, defineReport } from '../../resource.ts';
import { flag, integer, list, version } from '../../schema/fields.ts';
import { errorsUnder } from '../../schema/problems.ts';
import type { FieldError } from '../../schema/validate.ts';
import { EDGE } from '../edges/edge.ts';
import { vnicContext, type VnicContext } from '../edges/vnic-reference.ts';
import { ownAddresses, type Vnic } from '../edges/vnic.ts';
import { serviceLoggingSchema } from './service-logging.ts';

export const dnsSchema = z.object({
  version: version(),
  enabled: flag(true),
  dnsServers: list(
    ipAddress(),
    { item: 'ipAddress', ordered: true },
    { label: 'Upstream servers', help: 'One or two servers that the edge forwards queries to.' },
  ),
  cacheSize: integer(1, 8192, { absent: 16, unit: 'MB' }),
  listeners: list(
    ipAddressOrAny(),
    { item: 'ipAddress' },
    { label: 'Listen on', help: 'Addresses of internal interfaces. With none, the edge listens on them all.' },
  ),
  logging: serviceLoggingSchema,
});

export type Dns = z.output<typeof dnsSchema>;

export function listenerAddresses(vnics: readonly Vnic[]): string[] {
  return ownAddresses(vnics.filter(({ type }) => type === 'internal'));
}

export function checkDns({ dnsServers, listeners }: Dns, { vnics }: VnicContext): FieldError[] {
  const allowed = ['any', ...listenerAddresses(vnics)];
  return [
    ...errorsUnder('', { dnsServers: dnsServers.length > 2 ? 'Give at most two servers.' : undefined }),
    ...listeners.flatMap((address, index) =>
      allowed.includes(address)
        ? []
        : [{ path: `listeners.${index}`, message: `${address} is not an address of an internal interface.` }],
    ),
  ];
}

function dnsWarnings(before: Dns, after: Dns): string[] {
  if (before.enabled && !after.enabled) return ['Machines that use this edge for DNS will stop resolving names.'];
  if (!after.enabled) return ['DNS stays off, so this has no effect yet.'];
  return [
    after.dnsServers.length === 0 && 'With no upstream server, the edge has nowhere to forward queries.',
    after.listeners.length > 1 &&
      after.listeners.includes('any') &&
      'While “any” is in the list, the edge listens on every internal interface. Remove it to listen only on the others.',
  ].filter((warning) => warning !== false);
}

export const edgeDns = defineDocument<Dns, VnicContext>({
  name: 'edge-dns',
  title: 'DNS',
  route: '/edges/{edgeId}/dns',
  area: 'networking',
  read: call('GET', `${EDGE}/dns/config`, 'client'),
  replace: call('PUT', `${EDGE}/dns/config`, 'guide'),
  root: 'dns',
  schema: dnsSchema,
  context: vnicContext,
  check: checkDns,
  warnings: ({ before, after }) => (before && after ? dnsWarnings(before, after) : []),
});

const count = z.number().optional();

export const dnsStatisticsSchema = z.object({
  timeStamp: z.string().optional(),
  cachedDBRRSet: count,
  requests: z.object({ total: count, queries: count }),
  responses: z.object({
    total: count,
    success: count,
    nxrrset: count,
    servFail: count,
    formErr: count,
    nxdomain: count,
    others: count,
  }),
});

export type DnsStatistics = z.output<typeof dnsStatisticsSchema>;

export const dnsStatistics = defineReport({
  name: 'edge-dns-statistics',
  title: 'DNS statistics',
  route: '/edges/{edgeId}/dns/statistics',
  area: 'networking',
  cacheSeconds: 30,
  read: call('GET', `${EDGE}/dns/statistics`, 'nsx'),
  root: 'dns',
  within: ['stats'],
  schema: dnsStatisticsSchema,
});
