import type { Feature } from '../http/api-route.ts';

export const searchFeature: Feature = { routes: () => [] };
