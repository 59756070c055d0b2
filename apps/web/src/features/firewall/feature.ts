import { ArrowLeftRight, BrickWall } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'firewall',
      title: 'Firewall',
      nav: { group: 'Security', order: 10, icon: BrickWall },
      page: () => import('./firewall-page.tsx'),
    },
    {
      path: 'nat',
      title: 'NAT',
      nav: { group: 'Security', order: 20, icon: ArrowLeftRight },
      page: () => import('./nat-page.tsx'),
    },
  ],
};
