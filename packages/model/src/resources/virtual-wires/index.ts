import type { Resource } from '../../resource.ts';

export const virtualWireResources: Resource[] = [];
