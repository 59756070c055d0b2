import type { Feature } from '../http/api-route.ts';

export const historyFeature: Feature = { routes: () => [] };
