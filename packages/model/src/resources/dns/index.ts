import type { Resource } from '../../resource.ts';

export const dnsResources: Resource[] = [];
