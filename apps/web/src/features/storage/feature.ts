import type { Feature } from '~/app/feature.ts';

export const feature: Feature = { banners: [() => import('./outage-banner.tsx')] };
