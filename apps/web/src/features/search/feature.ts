import type { Feature } from '~/app/feature.ts';

export const feature: Feature = {
  pages: [{ path: 'search', title: 'Search', page: () => import('./search-page.tsx') }],
};
