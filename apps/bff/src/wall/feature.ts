import type { Feature } from '../http/api-route.ts';

export const wallFeature: Feature = { routes: () => [] };
