import { ListOrdered } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'dhcp',
      title: 'DHCP',
      nav: { group: 'Network', order: 40, icon: ListOrdered },
      page: () => import('./dhcp-page.tsx'),
    },
  ],
};
