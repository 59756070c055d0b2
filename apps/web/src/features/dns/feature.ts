import { Globe } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'dns',
      title: 'DNS',
      nav: { group: 'Network', order: 30, icon: Globe },
      page: () => import('./dns-page.tsx'),
    },
  ],
};
