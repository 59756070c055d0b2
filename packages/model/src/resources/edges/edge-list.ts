import * as z from 'zod';

import { call, defineReport } from '../../resource.ts';
import { list } from '../../schema/fields.ts';

/** The scope of everything that lists edges. */
export const EDGE_LIST_SCOPE = 'edge-list';

export const edgeSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string().optional(),
  state: z.string().optional(),
  tenantId: z.string().optional(),
  datacenterMoid: z.string().optional(),
  datacenterName: z.string().optional(),
  apiVersion: z.string().optional(),
  edgeType: z.string().optional(),
  /** Only the successor product is known to give it in the list. */
  edgeStatus: z.string().optional(),
  numberOfConnectedVnics: z.number().optional(),
  appliancesSummary: z.object({
    applianceSize: z.string().optional(),
    vmVersion: z.string().optional(),
    fqdn: z.string().optional(),
    numberOfDeployedVms: z.number().optional(),
    vmNameOfActiveVse: z.string().optional(),
    hostMoidOfActiveVse: z.string().optional(),
    hostNameOfActiveVse: z.string().optional(),
    resourcePoolMoidOfActiveVse: z.string().optional(),
    resourcePoolNameOfActiveVse: z.string().optional(),
    dataStoreMoidOfActiveVse: z.string().optional(),
    dataStoreNameOfActiveVse: z.string().optional(),
  }),
});

export type EdgeSummary = z.output<typeof edgeSummarySchema>;

export const edgeList = defineReport({
  name: 'edges',
  title: 'Edges',
  route: '/edges',
  area: 'edges',
  scopes: () => [EDGE_LIST_SCOPE],
  cacheSeconds: 10,
  read: call('GET', '/api/3.0/edges', 'guide'),
  root: 'pagedEdgeList',
  within: ['edgePage'],
  paging: { start: 'startIndex', size: 'pageSize', pageSize: 256 },
  schema: list(edgeSummarySchema, { item: 'edgeSummary', key: 'id' }),
});

/** API 3.0 serves only appliances of the 5.1 generation and later. */
export function needsUpgrade(edge: EdgeSummary): boolean {
  return Number(edge.apiVersion) < 3 || /^(4\.|5\.0)/.test(edge.appliancesSummary.vmVersion ?? '');
}

export const APPLIANCE_SIZES: Readonly<Record<string, string>> = {
  compact: 'Compact',
  large: 'Large',
  xlarge: 'X-Large',
};

export function sizeName(size: string | undefined): string | undefined {
  return Object.entries(APPLIANCE_SIZES).find(([id]) => id === size?.toLowerCase())?.[1] ?? size;
}
