import { Group, Progress } from '@mantine/core';
import { dhcpNames, vnicOfPool, type DhcpContext } from '@parapet/model/resources/dhcp/dhcp';
import type { IpPool, StaticBinding } from '@parapet/model/resources/dhcp/dhcp-schema';
import { parseLeaseTime, poolUsage, type Lease } from '@parapet/model/resources/dhcp/leases';
import type { Vnic } from '@parapet/model/resources/edges/vnic';
import { vnicNameAt } from '@parapet/model/resources/edges/vnic-reference';
import { capitalise } from '@parapet/model/schema/shape';
import type { ReactNode } from 'react';

import { None } from '~/components/facts.tsx';
import { countOf, formatNumber, formatTime } from '~/components/format.ts';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { OpenLink } from '~/components/table/open-link.tsx';

const NEARLY_FULL = 0.9;
const UNITS = Object.entries({ day: 86_400, hour: 3600, minute: 60, second: 1 });

function describeLeaseTime(leaseTime: string): string {
  const [unit, seconds = 1] = UNITS.find(([, length]) => Number(leaseTime) % length === 0) ?? [];
  return unit ? countOf(Number(leaseTime) / seconds, unit) : capitalise(leaseTime);
}

const optionColumns: Column<IpPool | StaticBinding>[] = [
  { id: 'gateway', header: 'Gateway', mono: true, value: ({ defaultGateway }) => defaultGateway },
  {
    id: 'leaseTime',
    header: 'Lease time',
    width: 104,
    value: ({ leaseTime }) => describeLeaseTime(leaseTime),
    sortBy: ({ leaseTime }) => Number(leaseTime) || Number.MAX_SAFE_INTEGER,
  },
];

function Usage({ usage }: { usage: ReturnType<typeof poolUsage> }): ReactNode {
  if (!usage) return <None />;
  const { used, size } = usage;
  return (
    <Group gap="xs" wrap="nowrap">
      <Progress aria-hidden value={(100 * used) / size} w={56} style={{ flexShrink: 0 }} />
      <span className="figure">
        {formatNumber(used)} of {formatNumber(size)}
      </span>
      {used / size >= NEARLY_FULL && <Status tone="warn">{used === size ? 'Full' : 'Nearly full'}</Status>}
    </Group>
  );
}

export function poolColumns(vnics: readonly Vnic[], leases: readonly Lease[] | undefined): Column<IpPool>[] {
  return [
    {
      id: 'range',
      header: 'Address range',
      share: 4,
      mono: true,
      value: ({ ipRange }) => ipRange,
      cell: ({ poolId, ipRange }) => <OpenLink search={{ pool: poolId }}>{ipRange}</OpenLink>,
    },
    { id: 'vnic', header: 'Interface', value: (pool) => vnicNameAt(vnics, vnicOfPool(pool, vnics)?.index) },
    {
      id: 'used',
      header: 'In use',
      width: 250,
      value: (pool) => leases && poolUsage(pool, leases)?.used,
      cell: (pool) => <Usage usage={leases && poolUsage(pool, leases)} />,
    },
    ...optionColumns,
  ];
}

export function bindingColumns(context: DhcpContext): Column<StaticBinding>[] {
  const names = dhcpNames(context);
  return [
    {
      id: 'address',
      header: 'Address',
      mono: true,
      value: ({ ipAddress }) => ipAddress,
      cell: ({ bindingId, ipAddress }) => <OpenLink search={{ binding: bindingId }}>{ipAddress}</OpenLink>,
    },
    { id: 'hostname', header: 'Host name', value: ({ hostname }) => hostname },
    { id: 'vm', header: 'Virtual machine', value: ({ vmId }) => names(vmId) ?? vmId },
    { id: 'vnic', header: 'Interface', value: ({ vnicId }) => vnicNameAt(context.vnics, vnicId) },
    ...optionColumns,
  ];
}

function timeColumn(id: 'starts' | 'ends', header: string): Column<Lease> {
  return {
    id,
    header,
    share: 3,
    value: (lease) => {
      const time = parseLeaseTime(lease[id]);
      return time === undefined ? lease[id] : formatTime(time);
    },
    sortBy: (lease) => parseLeaseTime(lease[id]),
  };
}

export const leaseColumns: Column<Lease>[] = [
  { id: 'address', header: 'Address', mono: true, value: ({ ipAddress }) => ipAddress },
  { id: 'hostname', header: 'Host name', value: ({ clientHostname }) => clientHostname },
  { id: 'mac', header: 'MAC address', width: 160, mono: true, value: ({ macAddress }) => macAddress },
  { id: 'state', header: 'State', width: 100, facet: true, value: ({ bindingState = '' }) => capitalise(bindingState) },
  timeColumn('starts', 'Since'),
  timeColumn('ends', 'Until'),
];
