/** A network scope is the set of clusters that its virtual wires span. */
import * as z from 'zod';

import {
  call,
  defineAction,
  defineCollection,
  type ActionResource,
  type CollectionResource,
  type Reader,
} from '../../resource.ts';
import { field, list, owned, text } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { followJob } from '../manager/jobs.ts';
import { clusterMappings, clusterNames, mappingOf, type ClusterMapping } from './cluster-mappings.ts';
import { clusterId, VDN } from './vdn.ts';

// The manager nests `cluster` twice, and the outer one repeats.
const clusters = list(
  z.object({ cluster: z.object({ objectId: clusterId, name: owned() }) }),
  { item: 'cluster', noun: 'cluster' },
  { required: true, oneValue: {} },
);

const scopeSchema = z.object({
  objectId: owned(),
  name: text(),
  description: text({}, 1024).optional(),
  clusters,
  virtualWireCount: field(z.number().optional(), { serverOwned: true, volatile: true }),
});

export type NetworkScope = z.output<typeof scopeSchema>;

interface ScopeContext {
  scopes: NetworkScope[];
  mappings: ClusterMapping[];
}

export function clusterIdsOf(scope: NetworkScope | undefined): string[] {
  return scope?.clusters.map(({ cluster }) => cluster.objectId) ?? [];
}

async function scopeContext(read: Reader): Promise<ScopeContext> {
  const [scopes, mappings] = await Promise.all([read(networkScopes), read(clusterMappings)]);
  return { scopes, mappings };
}

function unmappedErrors(path: string, ids: string[], mappings: ClusterMapping[]): FieldError[] {
  const unmapped = ids.find((id) => !mappingOf(mappings, id));
  return unmapped ? [{ path, message: `Map the cluster ${unmapped} to a switch first.` }] : [];
}

export const networkScopes: CollectionResource<NetworkScope, ScopeContext> = defineCollection({
  name: 'network-scopes',
  title: 'Network scopes',
  route: '/network-scopes',
  area: 'virtualWires',
  root: 'vdnScopes',
  schema: list(scopeSchema, { item: 'vdnScope', key: 'objectId', noun: 'network scope' }),
  read: call('GET', `${VDN}/scopes`, 'client'),
  add: call('POST', `${VDN}/scopes`, 'client'),
  edit: call('PUT', `${VDN}/scopes/{id}/attributes`, 'client'),
  remove: call('DELETE', `${VDN}/scopes/{id}`, 'client'),

  context: scopeContext,
  names: ({ mappings }) => clusterNames(mappings),
  check(scope, { scopes, mappings }) {
    const stored = scopes.find(({ objectId }) => objectId === scope.objectId);
    if (!stored) return unmappedErrors('clusters', clusterIdsOf(scope), mappings);
    return clusterIdsOf(stored).toSorted().join() === clusterIdsOf(scope).toSorted().join()
      ? []
      : [{ path: 'clusters', message: 'An edit cannot change the clusters. Expand or shrink the scope instead.' }];
  },
});

const resizeInput = z.object({ clusterIds: list(clusterId, {}, { label: 'Clusters', required: true }) });

export type ResizeInput = z.output<typeof resizeInput>;
type Resize = ActionResource<ResizeInput, ScopeContext & { scopeId: string | undefined }>;

const clustersIn = (scopes: NetworkScope[], scopeId: string | undefined): string[] =>
  clusterIdsOf(scopes.find(({ objectId }) => objectId === scopeId));

function resize(action: 'expand' | 'shrink', rules: Pick<Resize, 'title' | 'check' | 'warnings'>): Resize {
  return defineAction({
    name: `network-scope-${action}`,
    route: `/network-scopes/{scopeId}/${action}`,
    area: 'virtualWires',
    run: call('POST', `${VDN}/scopes/{scopeId}?action=${action}`, 'nsx', { root: 'vdnScope' }),
    schema: resizeInput,
    body: {
      schema: z.object({ objectId: z.string(), clusters }),
      from: ({ clusterIds }, { scopeId }) => ({
        objectId: scopeId,
        clusters: clusterIds.map((objectId) => ({ cluster: { objectId } })),
      }),
    },
    context: async (read, { scopeId }) => ({ ...(await scopeContext(read)), scopeId }),
    names: ({ mappings }) => clusterNames(mappings),
    work: followJob,
    async verify(read, { scopeId }, { clusterIds }) {
      const held = clustersIn(await read(networkScopes), scopeId);
      return clusterIds.every((id) => held.includes(id) === (action === 'expand'));
    },
    ...rules,
  });
}

export const expandScope = resize('expand', {
  title: 'Add clusters to network scope',
  check: ({ clusterIds }, { scopes, mappings, scopeId }) =>
    clusterIds.some((id) => clustersIn(scopes, scopeId).includes(id))
      ? [{ path: 'clusterIds', message: 'One of these clusters is in the scope already.' }]
      : unmappedErrors('clusterIds', clusterIds, mappings),
});

export const shrinkScope = resize('shrink', {
  title: 'Remove clusters from network scope',
  check({ clusterIds }, { scopes, scopeId }) {
    const held = clustersIn(scopes, scopeId);
    const stranger = clusterIds.find((id) => !held.includes(id));
    if (stranger) return [{ path: 'clusterIds', message: `The cluster ${stranger} is not in this scope.` }];
    return held.every((id) => clusterIds.includes(id))
      ? [{ path: 'clusterIds', message: 'A scope keeps at least one cluster. Delete the scope instead.' }]
      : [];
  },
  warnings: () => ["Machines in these clusters can no longer use the scope's virtual wires."],
});
