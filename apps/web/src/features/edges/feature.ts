import { EthernetPort, Gauge, Router, Server, Settings } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'edges',
      title: 'Edges',
      nav: { group: 'Fleet', order: 20, icon: Router },
      page: () => import('./edges-page.tsx'),
    },
    { path: 'edges/install', title: 'Install edge', page: () => import('./install-page.tsx') },
  ],
  edgePages: [
    {
      path: '',
      title: 'Overview',
      nav: { group: 'Edge', order: 10, icon: Gauge },
      page: () => import('./edge-overview-page.tsx'),
    },
    {
      path: 'interfaces',
      title: 'Interfaces',
      nav: { group: 'Network', order: 10, icon: EthernetPort },
      page: () => import('./interfaces-page.tsx'),
    },
    {
      path: 'appliances',
      title: 'Appliances',
      nav: { group: 'Manage', order: 10, icon: Server },
      page: () => import('./appliances-page.tsx'),
    },
    {
      path: 'settings',
      title: 'Settings',
      nav: { group: 'Manage', order: 20, icon: Settings },
      page: () => import('./settings-page.tsx'),
    },
  ],
  banners: [() => import('./operations-banner.tsx')],
};
