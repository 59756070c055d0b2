import type { Resource } from '../../resource.ts';

export const managerResources: Resource[] = [];
