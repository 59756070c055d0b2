import type { Resource } from '../../resource.ts';
import { flowInfo, flowPage } from './flow.ts';

export const flowResources: Resource[] = [flowPage, flowInfo];
