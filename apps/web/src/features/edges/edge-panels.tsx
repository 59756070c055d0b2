import { Group, SimpleGrid } from '@mantine/core';
import type { Edge, EdgeStatus } from '@parapet/model/resources/edges/edge';
import { describeAddressGroup, isInUse, vnicName, type Vnic } from '@parapet/model/resources/edges/vnic';
import { capitalise } from '@parapet/model/schema/shape';
import type { ReactNode } from 'react';

import { EdgeHealth, healthOf } from '~/components/edge-health.tsx';
import { Mono } from '~/components/facts.tsx';
import { Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { OnOff, Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import type { MenuAction } from '~/components/write-controls.tsx';

interface Props {
  edge: Edge;
  status: EdgeStatus | undefined;
}

/** Each service's name, its element in the configuration, and its name in the status. */
const SERVICES: [string, keyof Edge['features'], string][] = [
  ['Firewall', 'firewall', 'firewall'],
  ['NAT', 'nat', 'nat'],
  ['Routing', 'staticRouting', 'staticRouting'],
  ['DNS', 'dns', 'dns'],
  ['DHCP', 'dhcp', 'dhcp'],
  ['IPsec VPN', 'ipsec', 'ipsec'],
  ['SSL VPN', 'sslvpnConfig', 'sslvpn'],
  ['Load balancer', 'loadBalancer', 'loadBalancer'],
  ['High availability', 'highAvailability', 'highAvailability'],
  ['Syslog', 'syslog', 'syslog'],
];

export function ServicesPanel({ edge, status }: Props): ReactNode {
  return (
    <Panel title="Services">
      <SimpleGrid cols={2} spacing={32} verticalSpacing={7}>
        {SERVICES.map(([name, element, service]) => {
          const feature = edge.features[element];
          const on = feature !== undefined && feature.enabled !== false;
          const live = status?.featureStatuses.find((entry) => entry.service === service);
          const down = on && (live?.serverStatus ?? live?.status) === 'down';
          return (
            <Group key={name} justify="space-between" wrap="nowrap">
              {name}
              <span style={{ width: 56 }}>{down ? <Status tone="bad">Down</Status> : <OnOff on={on} />}</span>
            </Group>
          );
        })}
      </SimpleGrid>
    </Panel>
  );
}

type Appliance = Edge['appliances']['appliance'][number] & Partial<EdgeStatus['edgeVmStatus'][number]>;

const applianceColumns: Column<Appliance>[] = [
  { id: 'vm', header: 'Virtual machine', value: (vm) => vm.vmName ?? vm.name },
  {
    id: 'health',
    header: 'Health',
    width: 120,
    value: (vm) => healthOf(vm.edgeVMStatus).label,
    cell: (vm) => <EdgeHealth colour={vm.edgeVMStatus} />,
  },
  { id: 'role', header: 'Role', width: 100, value: (vm) => vm.haState && capitalise(vm.haState) },
  { id: 'host', header: 'Host', value: (vm) => vm.hostName ?? vm.hostId },
  { id: 'pool', header: 'Cluster or pool', value: (vm) => vm.resourcePoolName ?? vm.resourcePoolId },
  { id: 'datastore', header: 'Datastore', value: (vm) => vm.datastoreName ?? vm.datastoreId },
];

interface AppliancesProps extends Props {
  title?: string;
  menu?(vm: Appliance): MenuAction[];
}

export function AppliancesPanel({ edge, status, title = 'Appliances', menu }: AppliancesProps): ReactNode {
  const rows = edge.appliances.appliance.map((vm) => ({
    ...vm,
    ...status?.edgeVmStatus.find(({ index }) => index === vm.highAvailabilityIndex),
  }));
  const empty = (
    <EmptyState title="No appliance">The edge is only stored on the manager, and passes no traffic.</EmptyState>
  );

  return (
    <Panel title={title}>
      <DataTable
        label="Appliances"
        prefix="vm"
        rows={rows}
        columns={applianceColumns}
        menu={menu && { area: 'edges', actions: menu }}
        rowKey={(_, index) => String(index)}
        empty={empty}
      />
    </Panel>
  );
}

export const vnicColumns: Column<Vnic>[] = [
  { id: 'slot', header: 'Slot', width: 64, value: (vnic) => vnic.index },
  { id: 'name', header: 'Name', value: vnicName },
  { id: 'type', header: 'Type', width: 90, value: (vnic) => (isInUse(vnic) ? capitalise(vnic.type) : undefined) },
  {
    id: 'state',
    header: 'State',
    width: 130,
    value: (vnic) => (vnic.isConnected ? 'Connected' : 'Disconnected'),
    cell: (vnic) =>
      vnic.isConnected ? (
        <Status tone="good">Connected</Status>
      ) : (
        <span className="muted">{isInUse(vnic) ? 'Disconnected' : 'Unused'}</span>
      ),
  },
  { id: 'network', header: 'Network', share: 2.6, value: (vnic) => vnic.portgroupName ?? vnic.portgroupId },
  {
    id: 'addresses',
    header: 'Addresses',
    share: 4,
    value: (vnic) => vnic.addressGroups.map(describeAddressGroup).join(', '),
    cell: (vnic) =>
      vnic.addressGroups.map((group) => (
        <div key={group.primaryAddress} style={{ whiteSpace: 'normal' }}>
          <Mono>{describeAddressGroup(group)}</Mono>{' '}
          <span className="mono muted">{group.secondaryAddresses.join(' ')}</span>
        </div>
      )),
  },
  { id: 'mtu', header: 'MTU', width: 70, align: 'right', value: (vnic) => vnic.mtu },
];

export function InterfacesPanel({ vnics }: { vnics: Vnic[] }): ReactNode {
  const connected = vnics.filter(({ isConnected }) => isConnected).length;
  return (
    <Panel
      title="Interfaces"
      badge={
        <span className="muted">
          {connected} of {vnics.length} connected
        </span>
      }
    >
      <DataTable
        label="Interfaces"
        prefix="vnic"
        rows={vnics}
        columns={vnicColumns}
        rowKey={({ index }) => String(index)}
        empty={<EmptyState title="No interfaces" />}
      />
    </Panel>
  );
}
