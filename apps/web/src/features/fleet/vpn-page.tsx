import { fleetTunnels, type SiteRow } from '@parapet/model/resources/fleet/fleet-services';
import type { ReactNode } from 'react';

import { upOf } from '~/components/service-state.tsx';

import { ServiceList, type ServiceListing } from './service-list.tsx';

const listing: ServiceListing<SiteRow> = {
  title: 'VPN',
  view: fleetTunnels,
  noun: 'Site',
  plural: 'Sites',
  page: 'ipsec',
  search: ({ peerId }) => ({ site: peerId }),
  columns: [
    {
      id: 'peer',
      header: 'Peer',
      width: 136,
      mono: true,
      value: ({ service }) => service?.peerIp,
      searchText: ({ service }) => (service ? [service.peerId, ...service.peerSubnets].join(' ') : ''),
    },
    {
      id: 'tunnels',
      header: 'Tunnels up',
      width: 100,
      value: ({ service }) => service && upOf(service.tunnelsUp, service.tunnels),
    },
  ],
};

export default function VpnPage(): ReactNode {
  return <ServiceList listing={listing} />;
}
