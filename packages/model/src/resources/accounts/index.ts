import type { Resource } from '../../resource.ts';

export const accountResources: Resource[] = [];
