import type { Resource } from '../../resource.ts';

export const endpointResources: Resource[] = [];
