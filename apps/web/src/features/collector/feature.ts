import { BellRing } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'alerts',
      title: 'Alerts',
      nav: { group: 'Fleet', order: 50, icon: BellRing },
      page: () => import('./alerts-page.tsx'),
    },
  ],
};
