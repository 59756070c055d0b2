import { fleetVirtualServers, type VirtualServerRow } from '@parapet/model/resources/fleet/fleet-services';
import type { ReactNode } from 'react';

import { upOf } from '~/components/service-state.tsx';

import { ServiceList, type ServiceListing } from './service-list.tsx';

const listing: ServiceListing<VirtualServerRow> = {
  title: 'Load balancers',
  view: fleetVirtualServers,
  noun: 'Virtual server',
  plural: 'Virtual servers',
  page: 'load-balancer',
  search: ({ id }) => ({ show: id }),
  columns: [
    {
      id: 'address',
      header: 'Address',
      width: 184,
      mono: true,
      value: ({ service }) => service && `${service.ipAddress}:${service.ports.join(',')}`,
    },
    {
      id: 'members',
      header: 'Members up',
      width: 108,
      value: ({ service }) => service && upOf(service.membersUp, service.members),
    },
    { id: 'sessions', header: 'Sessions', width: 88, align: 'right', value: ({ service }) => service?.sessions },
  ],
};

export default function LoadBalancersPage(): ReactNode {
  return <ServiceList listing={listing} />;
}
