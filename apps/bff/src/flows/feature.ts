import type { Feature } from '../http/api-route.ts';

export const flowsFeature: Feature = { routes: () => [] };
