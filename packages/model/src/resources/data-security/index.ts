import type { Resource } from '../../resource.ts';

export const dataSecurityResources: Resource[] = [];
