import type { Feature } from '../http/api-route.ts';

export const edgesFeature: Feature = { routes: () => [] };
