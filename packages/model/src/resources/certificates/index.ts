import type { Resource } from '../../resource.ts';

export const certificateResources: Resource[] = [];
