import { ScrollText } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [
    {
      path: 'audit',
      title: 'Audit trail',
      nav: { group: 'Evidence', order: 10, icon: ScrollText },
      page: () => import('./audit-page.tsx'),
    },
  ],
};
