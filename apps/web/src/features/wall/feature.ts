import type { Feature } from '~/app/feature.ts';

export const feature: Feature = { barePages: [{ path: 'wall', page: () => import('./wall-page.tsx') }] };
