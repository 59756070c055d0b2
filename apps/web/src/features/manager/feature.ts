import { Activity, BookText, ServerCog } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'system-events',
      title: 'System events',
      nav: { group: 'Evidence', order: 40, icon: Activity },
      page: () => import('./system-events-page.tsx'),
    },
    {
      path: 'manager-audit-log',
      title: 'Manager audit log',
      nav: { group: 'Evidence', order: 50, icon: BookText },
      page: () => import('./manager-audit-page.tsx'),
    },
    {
      path: 'manager',
      title: 'Manager',
      nav: { group: 'Administration', order: 10, icon: ServerCog },
      page: () => import('./manager-page.tsx'),
    },
  ],
};
