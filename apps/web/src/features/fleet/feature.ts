import { Cable, Split } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'vpn',
      title: 'VPN',
      nav: { group: 'Fleet', order: 30, icon: Cable },
      area: 'vpn',
      page: () => import('./vpn-page.tsx'),
    },
    {
      path: 'load-balancers',
      title: 'Load balancers',
      nav: { group: 'Fleet', order: 40, icon: Split },
      area: 'loadBalancer',
      page: () => import('./load-balancers-page.tsx'),
    },
  ],
};
