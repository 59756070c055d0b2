import { Split } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'load-balancer',
      title: 'Load balancer',
      nav: { group: 'Services', order: 30, icon: Split },
      area: 'loadBalancer',
      page: () => import('./load-balancer-page.tsx'),
    },
  ],
};
