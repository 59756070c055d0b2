import type { Resource } from '../../resource.ts';

export const loadBalancerResources: Resource[] = [];
