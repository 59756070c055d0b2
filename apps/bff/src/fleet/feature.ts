import type { Feature } from '../http/api-route.ts';

export const fleetFeature: Feature = { routes: () => [] };
