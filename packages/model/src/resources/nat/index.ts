import type { Resource } from '../../resource.ts';
import { edgeNat } from './nat.ts';

export const natResources: Resource[] = [edgeNat];
