import type { EdgeFeature } from '../edges/edge-feature.ts';

export const ipsecFeatures: EdgeFeature[] = [];
