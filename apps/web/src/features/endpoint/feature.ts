import { ShieldPlus } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'endpoint',
      title: 'Endpoint',
      nav: { group: 'Infrastructure', order: 20, icon: ShieldPlus },
      page: () => import('./endpoint-page.tsx'),
    },
  ],
};
