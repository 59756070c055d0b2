import { Cable } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'ipsec',
      title: 'IPsec VPN',
      nav: { group: 'Services', order: 10, icon: Cable },
      area: 'vpn',
      page: () => import('./ipsec-page.tsx'),
    },
  ],
};
