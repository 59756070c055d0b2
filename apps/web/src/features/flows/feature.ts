import { Waypoints } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'flows',
      title: 'Flows',
      nav: { group: 'Security', order: 20, icon: Waypoints },
      page: () => import('./flows-page.tsx'),
    },
  ],
};
