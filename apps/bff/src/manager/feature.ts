import type { Feature } from '../http/api-route.ts';

export const managerFeature: Feature = { routes: () => [] };
