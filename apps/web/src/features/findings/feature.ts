import { ScanSearch } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'findings',
      title: 'Findings',
      nav: { group: 'Security', order: 5, icon: ScanSearch },
      area: 'firewall',
      page: () => import('./findings-page.tsx'),
    },
  ],
};
