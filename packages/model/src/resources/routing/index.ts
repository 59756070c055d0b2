import type { Resource } from '../../resource.ts';

export const routingResources: Resource[] = [];
