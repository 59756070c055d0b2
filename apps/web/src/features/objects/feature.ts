import { Shapes } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

const objects = {
  path: 'objects',
  title: 'Objects',
  nav: { group: 'Security', order: 50, icon: Shapes },
  page: () => import('./objects-page.tsx'),
} as const;

export const feature: Feature = { pages: [objects], edgePages: [objects] };
