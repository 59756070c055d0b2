import * as z from 'zod';

import { parseAddress, parseSpan } from '../../network/addresses.ts';
import { call, defineReport } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { EDGE } from '../edges/edge.ts';
import type { IpPool } from './dhcp-schema.ts';

const leaseSchema = z.object({
  ipAddress: z.string(),
  macAddress: z.string().optional(),
  clientHostname: z.string().optional(),
  bindingState: z.string().optional(),
  starts: z.string().optional(),
  ends: z.string().optional(),
});

export type Lease = z.output<typeof leaseSchema>;

export const dhcpLeases = defineReport({
  name: 'edge-dhcp-leases',
  title: 'DHCP leases',
  route: '/edges/{edgeId}/dhcp/leases',
  area: 'networking',
  cacheSeconds: 15,
  read: call('GET', `${EDGE}/dhcp/leaseInfo`, 'nsx'),
  root: ['dhcpLeases', 'dhcp'],
  within: ['dhcpLeaseInfo'],
  schema: list(leaseSchema, { item: 'leaseInfo' }),
});

/** Milliseconds for `2 2019/12/17 06:12:03`, which is dhcpd's format: the weekday, then the time in UTC. */
export function parseLeaseTime(text: string | undefined): number | undefined {
  const [, date, time] = /^\d (\d{4}\/\d\d\/\d\d) (\d\d:\d\d:\d\d)$/.exec(text?.trim() ?? '') ?? [];
  const parsed = Date.parse(`${date?.replaceAll('/', '-')}T${time}Z`);
  return date === undefined || Number.isNaN(parsed) ? undefined : parsed;
}

export function poolUsage({ ipRange }: IpPool, leases: readonly Lease[]): { used: number; size: number } | undefined {
  const range = parseSpan(ipRange);
  if (!range) return undefined;

  // dhcpd's lease file is a log, in which the last entry for an address counts.
  const states = new Map(leases.map((lease) => [parseAddress(lease.ipAddress) ?? -1, lease.bindingState]));
  const active = [...states].filter(([at, state]) => state === 'active' && range.first <= at && at <= range.last);
  return { used: active.length, size: range.last - range.first + 1 };
}
