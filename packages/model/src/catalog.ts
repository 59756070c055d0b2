import type { Resource } from './resource.ts';
import { edgeResources } from './resources/edges/index.ts';
import { firewallResources } from './resources/firewall/index.ts';
import { objectResources } from './resources/objects/index.ts';

/** Every resource that the BFF serves. Pages import the ones they use, to keep the first download small. */
export const catalog: readonly Resource[] = [...edgeResources, ...firewallResources, ...objectResources];
