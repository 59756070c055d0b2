import { Users } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'accounts',
      title: 'Accounts',
      nav: { group: 'Administration', order: 20, icon: Users },
      page: () => import('./accounts-page.tsx'),
    },
  ],
};
