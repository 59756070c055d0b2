import type { Feature } from '~/app/feature.ts';

export const feature: Feature = { reviewPanels: [() => import('./impact-panel.tsx')] };
