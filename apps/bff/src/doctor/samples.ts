/** Where the doctor finds objects to try a read on. */
import type { Params } from '@parapet/model/resource';
import { edgeSummarySchema, needsUpgrade } from '@parapet/model/resources/edges/edge-list';
import { GLOBAL_SCOPE_ID } from '@parapet/model/resources/objects/grouping-object';
import { fieldsOf, itemsOf, type Fields } from '@parapet/model/schema/values';

export interface Source {
  /** The name of the resource that lists them. Its own parameters are handed on. */
  from: string;
  /** The field that holds the list, where the data is not the list itself. */
  list?: string;
  /** The item's field for each parameter. */
  fields: Readonly<Record<string, string>>;
  fixed?: Params;
  only?(item: Fields): boolean;
}

const edges = { from: 'edges', only: (item: Fields) => !needsUpgrade(edgeSummarySchema.parse(item)) };
const datacenters = { from: 'scopes', only: ({ objectId }: Fields) => String(objectId).startsWith('datacenter-') };
const solutions = { from: 'endpoint-solutions', fields: { solutionId: 'id', altitude: 'altitude' } };

/** By the last parameter of a route. */
export const SOURCES: Readonly<Record<string, readonly Source[]>> = {
  edgeId: [{ ...edges, fields: { edgeId: 'id' } }],
  haIndex: [{ ...edges, fields: { edgeId: 'id' }, fixed: { haIndex: '0' } }],
  ruleId: [{ from: 'edge-firewall', list: 'firewallRules', fields: { ruleId: 'id' } }],
  scopeId: [
    { from: 'scopes', fields: { scopeId: 'objectId' }, only: ({ objectId }) => objectId === GLOBAL_SCOPE_ID },
    { ...datacenters, fields: { scopeId: 'objectId' } },
    { ...edges, fields: { scopeId: 'id' } },
  ],
  datacenterId: [{ ...datacenters, fields: { datacenterId: 'objectId' } }],
  contextId: [{ ...datacenters, fields: { contextId: 'objectId' } }],
  configId: [{ from: 'app-firewall-history', fields: { configId: 'configId' } }],
  scanId: [{ from: 'data-security-scans', fields: { scanId: 'globalScanId' } }],
  vendorId: [{ from: 'endpoint-vendors', fields: { vendorId: 'id' } }],
  altitude: [solutions],
  solutionId: [solutions],
  moid: [{ from: 'endpoint-activations', fields: { moid: 'moid' } }],
  hostId: [{ from: 'known-hosts', fields: { hostId: 'id' } }],
  jobId: [{ from: 'manager-jobs', fields: { jobId: 'id' } }],
  userId: [{ from: 'accounts', fields: { userId: 'userId' } }],
};

export function paramsFrom({ list, fields, fixed, only }: Source, data: unknown, inherited: Params): Params[] {
  return itemsOf(list ? fieldsOf(data)[list] : data)
    .map((item) => fieldsOf(item))
    .filter((item) => (only?.(item) ?? true) && Object.values(fields).every((field) => item[field] !== undefined))
    .map((item) => {
      const own = Object.entries(fields).map(([name, field]): [string, string] => [name, String(item[field])]);
      return { ...inherited, ...fixed, ...Object.fromEntries(own) };
    });
}

/** Up to `count` items from all over a list, since neighbours tend to be alike. */
export function spread<Item>(items: readonly Item[], count: number): Item[] {
  const size = Math.min(count, items.length);
  const chosen = new Set(Array.from({ length: size }, (_, index) => Math.floor((index * items.length) / size)));
  return items.filter((_, index) => chosen.has(index));
}

/** Keeps the reads that have no bound small. Statistics count in seconds, and flows in milliseconds. */
export function boundsFor(name: string, now: number): Params {
  const unit = name.startsWith('flow') ? 1 : 1000;
  const [startTime, endTime] = [now - 3_600_000, now].map((time) => String(Math.floor(time / unit)));
  return { startTime, endTime, startIndex: '0', pageSize: '100' };
}
