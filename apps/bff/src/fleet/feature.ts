import { fleetTunnels, fleetVirtualServers } from '@parapet/model/resources/fleet/fleet-services';

import type { Feature } from '../http/api-route.ts';
import { fleetRoute } from './fleet-route.ts';
import { Sweeps } from './sweeps.ts';

export const fleetFeature: Feature = {
  routes: (services) => [
    fleetRoute(new Sweeps(services, fleetTunnels, { figure: 'sites', board: 'vpn', of: ({ sites }) => sites })),
    fleetRoute(
      new Sweeps(services, fleetVirtualServers, {
        figure: 'virtualServers',
        board: 'load-balancers',
        of: ({ virtualServers }) => virtualServers,
      }),
    ),
  ],
};
