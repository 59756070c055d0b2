import { FileBadge } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  edgePages: [
    {
      path: 'certificates',
      title: 'Certificates',
      nav: { group: 'Security', order: 60, icon: FileBadge },
      page: () => import('./certificates-page.tsx'),
    },
  ],
};
