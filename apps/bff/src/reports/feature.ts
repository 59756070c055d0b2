import type { Feature } from '../http/api-route.ts';

export const reportsFeature: Feature = { routes: () => [] };
