import type { Resource } from '../../resource.ts';

export const natResources: Resource[] = [];
