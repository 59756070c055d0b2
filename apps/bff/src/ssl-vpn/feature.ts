import type { Feature } from '../http/api-route.ts';

export const sslVpnFeature: Feature = { routes: () => [] };
