import type { Feature } from '../http/api-route.ts';

export const dataSecurityFeature: Feature = { routes: () => [] };
