import { LayoutDashboard } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: '',
      title: 'Overview',
      nav: { group: 'Fleet', order: 10, icon: LayoutDashboard },
      page: () => import('./overview-page.tsx'),
    },
  ],
};
