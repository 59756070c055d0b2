import type { EdgeFeature } from '../edges/edge-feature.ts';

export const natFeatures: EdgeFeature[] = [];
