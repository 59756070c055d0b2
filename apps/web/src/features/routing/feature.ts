import { Route } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'routing',
      title: 'Routing',
      nav: { group: 'Network', order: 20, icon: Route },
      page: () => import('./routing-page.tsx'),
    },
  ],
};
