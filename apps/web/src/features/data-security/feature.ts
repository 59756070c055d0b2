import { FileSearch } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'data-security',
      title: 'Data security',
      area: 'dataSecurity',
      nav: { group: 'Security', order: 40, icon: FileSearch },
      page: () => import('./data-security-page.tsx'),
    },
  ],
};
