import type { EdgeFeature } from './edge-feature.ts';

/** Every feature of an edge but the firewall, whose generated rules depend on these. */
export const serviceFeatures: readonly EdgeFeature[] = [];
