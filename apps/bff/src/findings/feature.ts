import type { Feature } from '../http/api-route.ts';

export const findingsFeature: Feature = { routes: () => [] };
