import type { EdgeFeature } from '../edges/edge-feature.ts';

export const sslVpnFeatures: EdgeFeature[] = [];
