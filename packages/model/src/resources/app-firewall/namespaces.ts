import * as z from 'zod';

import { call, defineAction, defineReport, type Params, type Reader } from '../../resource.ts';
import { list, text } from '../../schema/fields.ts';
import { memberCandidates } from '../objects/security-group.ts';

const NAMESPACES = '/api/2.0/namespace/datacenter/{datacenterId}';

/** The scope of everything that decides which contexts there are. */
export const CONTEXTS_SCOPE = 'app-contexts';

const namespaceSchema = z.object({
  id: text({ attribute: true }),
  type: text({ attribute: true }),
  namespacePortGroup: list(z.object({ Id: z.string() })),
});

export type Namespace = z.output<typeof namespaceSchema>;

export const namespaces = defineReport({
  name: 'namespaces',
  title: 'Namespaces',
  route: '/datacenters/{datacenterId}/namespaces',
  area: 'firewall',
  params: { list: z.enum(['configured', 'candidate', 'unusable']).default('configured') },
  scopes: () => [CONTEXTS_SCOPE],
  read: call('GET', `${NAMESPACES}?list={list}`, 'inferred'),
  root: 'VshieldConfiguration',
  schema: list(namespaceSchema, { item: 'namespace' }),
});

export function portGroupsOf(found: readonly Namespace[]): string[] {
  return found.flatMap(({ namespacePortGroup }) => namespacePortGroup.map(({ Id }) => Id));
}

/** Names of virtual machines, port groups and the like. An id stands in where the manager cannot list them. */
export async function readInventoryNames(read: Reader, scopeId: string | undefined): Promise<Map<string, string>> {
  const candidates = await read(memberCandidates, { scopeId }).catch(() => []);
  return new Map(candidates.map(({ objectId, name }) => [objectId, name]));
}

const shared = { area: 'firewall', scopes: (): string[] => [CONTEXTS_SCOPE] } as const;

export const createNamespace = defineAction({
  ...shared,
  name: 'create-namespace',
  title: 'Give a port group its own namespace',
  route: '/datacenters/{datacenterId}/namespaces',
  run: call('POST', NAMESPACES, 'inferred', { root: 'VshieldConfiguration' }),
  schema: z.object({ portGroupId: text({ label: 'Port group', reference: true }) }),
  body: {
    schema: z.object({ xmlns: text({ attribute: true }), namespace: namespaceSchema }),
    from: ({ portGroupId }) => ({
      xmlns: 'vmware.vshield.global.20.namespace',
      namespace: { id: '0', type: 'PORTGROUP', namespacePortGroup: [{ Id: portGroupId }] },
    }),
  },
  context: (read: Reader, { datacenterId }: Params) => readInventoryNames(read, datacenterId),
  names: (names) => (id) => names.get(id),
  warnings: () => [
    "The port group stops receiving the datacenter's rules. Its own begin by allowing everything, until you publish others.",
  ],
  verify: async (read, params, { portGroupId }) => portGroupsOf(await read(namespaces, params)).includes(portGroupId),
});

export const removeNamespace = defineAction({
  ...shared,
  name: 'remove-namespace',
  title: 'Remove a namespace',
  route: '/datacenters/{datacenterId}/namespaces/{namespaceId}',
  method: 'DELETE',
  run: call('DELETE', `${NAMESPACES}/id/{namespaceId}`, 'inferred'),
  schema: z.object({}),
  warnings: () => ["The port group's own rules are lost, and the datacenter's apply to it again."],
  verify: async (read, params) => (await read(namespaces, params)).every(({ id }) => id !== params.namespaceId),
});
