import type { Resource } from '../../resource.ts';
import { edgeList } from './edge-list.ts';
import { edge, edgeStatus } from './edge.ts';
import { connectionStatistics, interfaceStatistics } from './statistics.ts';

export const edgeResources: Resource[] = [edgeList, edge, edgeStatus, interfaceStatistics, connectionStatistics];
