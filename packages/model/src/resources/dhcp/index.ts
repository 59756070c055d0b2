import type { Resource } from '../../resource.ts';

export const dhcpResources: Resource[] = [];
