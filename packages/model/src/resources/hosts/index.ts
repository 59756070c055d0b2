import type { Resource } from '../../resource.ts';

export const hostResources: Resource[] = [];
