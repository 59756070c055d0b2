import { Spline } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'virtual-wires',
      title: 'Virtual wires',
      nav: { group: 'Infrastructure', order: 30, icon: Spline },
      page: () => import('./virtual-wires-page.tsx'),
    },
  ],
};
