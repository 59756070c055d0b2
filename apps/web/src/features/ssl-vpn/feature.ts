import { Laptop } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'ssl-vpn',
      title: 'SSL VPN',
      nav: { group: 'Services', order: 20, icon: Laptop },
      page: () => import('./ssl-vpn-page.tsx'),
    },
  ],
};
