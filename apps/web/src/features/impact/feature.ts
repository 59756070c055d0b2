import type { Feature } from '~/app/feature.ts';

export const feature: Feature = { reviewConsequence: () => import('./impact-panel.tsx') };
