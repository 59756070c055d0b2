import { FileCheck } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'reports',
      title: 'Review report',
      nav: { group: 'Evidence', order: 30, icon: FileCheck },
      page: () => import('./report-page.tsx'),
    },
  ],
};
