import { Fingerprint, ShieldHalf } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'app-firewall',
      title: 'App firewall',
      nav: { group: 'Security', order: 10, icon: ShieldHalf },
      page: () => import('./app-firewall-page.tsx'),
    },
    {
      path: 'spoofguard',
      title: 'SpoofGuard',
      nav: { group: 'Security', order: 30, icon: Fingerprint },
      page: () => import('./spoofguard-page.tsx'),
    },
  ],
};
