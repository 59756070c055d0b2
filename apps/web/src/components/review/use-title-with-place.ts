import type { Params } from '@parapet/model/resource';
import { appContexts } from '@parapet/model/resources/app-firewall/app-contexts';
import { edge } from '@parapet/model/resources/edges/edge';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { scopeList } from '@parapet/model/resources/objects/grouping-object';

import { useResource } from '~/api/resources.ts';

/** `Edit DNS on lon-shop-01`: the title with the edge, context or scope that a write with these parameters goes to. */
export function useTitleWithPlace(title: string, params: Params = {}): string {
  const { edgeId, contextId, datacenterId, scopeId } = params;
  const id = edgeId ?? contextId ?? datacenterId ?? scopeId ?? '';
  const onEdge = id.startsWith('edge-');

  const own = useResource(edge, { edgeId: id }, { enabled: onEdge, poll: false });
  // An edge that is too old to be read is still listed.
  const edges = useResource(edgeList, {}, { enabled: onEdge && own.isError, poll: false }).data?.data;
  const contexts = useResource(appContexts, {}, { enabled: contextId !== undefined, poll: false }).data?.data.contexts;
  const scopes = useResource(scopeList, {}, { enabled: id !== '' && !onEdge, poll: false }).data?.data;

  const name = onEdge
    ? (own.data?.data.name ?? edges?.find((listed) => listed.id === id)?.name)
    : (contexts?.find((context) => context.id === id) ?? scopes?.find(({ objectId }) => objectId === id))?.name;
  return name === undefined || title.includes(name) ? title : `${title} ${onEdge ? 'on' : 'in'} ${name}`;
}
