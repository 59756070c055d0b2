import type { Feature } from '../http/api-route.ts';

export const collectorFeature: Feature = { routes: () => [] };
