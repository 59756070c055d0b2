import type { Resource } from '../../resource.ts';
import { edgeRouting } from './routing.ts';

export const routingResources: Resource[] = [edgeRouting];
