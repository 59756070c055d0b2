import { BrickWall } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'firewall',
      title: 'Firewall',
      nav: { group: 'Security', order: 10, icon: BrickWall },
      page: () => import('./firewall-page.tsx'),
    },
  ],
};
