import { Route } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'trace',
      title: 'Trace',
      nav: { group: 'Security', order: 30, icon: Route },
      page: () => import('./trace-page.tsx'),
    },
  ],
};
