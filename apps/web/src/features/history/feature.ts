import { GitCompareArrows, History } from 'lucide-react';

import type { Feature } from '~/app/feature.ts';

const history = { path: 'history', title: 'History', page: () => import('./history-page.tsx') };

export const feature: Feature = {
  pages: [
    { ...history, nav: { group: 'Evidence', order: 20, icon: History } },
    {
      path: 'compare',
      title: 'Compare edges',
      nav: { group: 'Evidence', order: 25, icon: GitCompareArrows },
      page: () => import('./compare-edges-page.tsx'),
    },
  ],
  edgePages: [{ ...history, nav: { group: 'Edge', order: 20, icon: History } }],
  banners: [() => import('./timer-watch.tsx')],
  reviewOptions: [() => import('./safety-timer-panel.tsx')],
};
