import type { Resource } from '../../resource.ts';

export const flowResources: Resource[] = [];
