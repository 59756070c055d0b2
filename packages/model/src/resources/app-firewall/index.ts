import type { Resource } from '../../resource.ts';

export const appFirewallResources: Resource[] = [];
