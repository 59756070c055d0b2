import { Server } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'hosts',
      title: 'Hosts',
      nav: { group: 'Infrastructure', order: 10, icon: Server },
      page: () => import('./hosts-page.tsx'),
    },
  ],
};
