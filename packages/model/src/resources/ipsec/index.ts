import type { Resource } from '../../resource.ts';

export const ipsecResources: Resource[] = [];
