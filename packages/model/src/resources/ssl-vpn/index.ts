import type { Resource } from '../../resource.ts';

export const sslVpnResources: Resource[] = [];
