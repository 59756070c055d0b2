import { Tv } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'display-links',
      title: 'Display links',
      nav: { group: 'Administration', order: 30, icon: Tv },
      page: () => import('./display-links-page.tsx'),
    },
  ],
};
