import { formatAddress, parseSpan, prefixLengthOf } from '@parapet/model/network/addresses';
import { subnetOf, type Vnic } from '@parapet/model/resources/edges/vnic';
import { ALL_PORTS, type IpPool, type PrivateNetwork } from '@parapet/model/resources/ssl-vpn/network-schemas';
import { sslVpnNetworks, sslVpnPools } from '@parapet/model/resources/ssl-vpn/parts';
import type { ConfigContext } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow } from '~/components/forms/layout.tsx';

import {
  CollectionDrawer,
  CollectionPanel,
  descriptionColumn,
  stateColumn,
  type Listing,
} from './collection-panel.tsx';
import { OptionalGroup } from './optional-group.tsx';

function sizeOf({ ipRange }: IpPool): number | undefined {
  const range = parseSpan(ipRange);
  return range && range.last - range.first + 1;
}

const pools: Listing<IpPool, ConfigContext> = {
  resource: sslVpnPools,
  param: 'pool',
  noun: 'IP pool',
  description: 'The addresses that connected clients borrow.',
  name: { header: 'Range', mono: true, share: 4, value: ({ ipRange }) => ipRange },
  columns: [
    { id: 'size', header: 'Addresses', width: 104, align: 'right', value: sizeOf },
    {
      id: 'gateway',
      header: 'Gateway',
      mono: true,
      value: ({ gateway, netmask }) => `${gateway}/${prefixLengthOf(netmask) ?? netmask}`,
    },
    {
      id: 'dns',
      header: 'DNS',
      mono: true,
      value: ({ primaryDns, secondaryDns }) => [primaryDns, secondaryDns].filter(Boolean).join(', '),
    },
    descriptionColumn,
    stateColumn(({ enabled }) => enabled),
  ],
  consequence: 'Clients that hold an address from this pool lose their connection.',
};

function describeRoute({ sendOverTunnel: tunnel }: PrivateNetwork): string {
  if (!tunnel) return 'Bypasses the tunnel';
  const ports = (tunnel.ports ?? ALL_PORTS) === ALL_PORTS ? 'every port' : `port ${tunnel.ports}`;
  return `Tunnel, ${ports}${tunnel.optimize ? ', TCP optimised' : ''}`;
}

const networks: Listing<PrivateNetwork, ConfigContext> = {
  resource: sslVpnNetworks,
  param: 'network',
  noun: 'private network',
  description: 'What clients can reach. The edge’s firewall still has to allow the traffic.',
  name: { header: 'Network', mono: true, share: 4, value: ({ network }) => network },
  columns: [
    { id: 'route', header: 'Traffic', share: 5, value: describeRoute },
    descriptionColumn,
    stateColumn(({ enabled }) => enabled),
  ],
  consequence: 'Clients can no longer reach this network.',
};

export function NetworksTab(): ReactNode {
  return (
    <>
      <CollectionPanel listing={pools} />
      <CollectionPanel listing={networks} />
    </>
  );
}

export function PoolDrawer(): ReactNode {
  return (
    <CollectionDrawer listing={pools} defaults={{ netmask: '255.255.255.0' }}>
      <Field path="ipRange" placeholder="172.20.0.10-172.20.0.200" first />
      <Field path="netmask" />
      <Field path="gateway" />
      <FieldRow>
        <Field path="primaryDns" />
        <Field path="secondaryDns" />
      </FieldRow>
      <Field path="description" />
      <Field path="enabled" />
      <Advanced>
        <Field path="dnsSuffix" />
        <Field path="winsServer" />
      </Advanced>
    </CollectionDrawer>
  );
}

function internalSubnets(vnics: Vnic[]): string[] {
  return vnics
    .filter(({ type }) => type === 'internal')
    .flatMap(({ addressGroups }) => addressGroups)
    .flatMap((group) => {
      const subnet = subnetOf(group);
      return subnet ? [`${formatAddress(subnet.first)}/${prefixLengthOf(group.subnetMask)}`] : [];
    });
}

export function NetworkDrawer(): ReactNode {
  return (
    <CollectionDrawer listing={networks} defaults={{ sendOverTunnel: { optimize: true } }}>
      {(_, { edge }) => (
        <>
          <Field path="network" placeholder="10.0.0.0/24" suggestions={internalSubnets(edge.vnics)} first />
          <Field path="description" />
          <OptionalGroup path="sendOverTunnel">
            <Field path="ports" />
            <Field path="optimize" />
          </OptionalGroup>
          <Field path="enabled" />
        </>
      )}
    </CollectionDrawer>
  );
}
