import { Gauge, Router } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'edges',
      title: 'Edges',
      nav: { group: 'Fleet', order: 20, icon: Router },
      page: () => import('./edges-page.tsx'),
    },
  ],
  edgePages: [
    {
      path: '',
      title: 'Overview',
      nav: { group: 'Edge', order: 10, icon: Gauge },
      page: () => import('./edge-overview-page.tsx'),
    },
  ],
};
