/** What is indexed, and the calls that read it. */
import { sortedValues, splitValues } from '@parapet/model/network/addresses';
import type { Readable } from '@parapet/model/resource';
import { appContexts } from '@parapet/model/resources/app-firewall/app-contexts';
import { appFirewall, contextScopes } from '@parapet/model/resources/app-firewall/app-firewall';
import { CONTEXTS_SCOPE } from '@parapet/model/resources/app-firewall/namespaces';
import { edgeCertificates } from '@parapet/model/resources/certificates/certificates';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';
import { EDGE_LIST_SCOPE, edgeList, needsUpgrade } from '@parapet/model/resources/edges/edge-list';
import { OBJECTS_SCOPE, scopeList, sharedScopes } from '@parapet/model/resources/objects/grouping-object';
import { ipSets } from '@parapet/model/resources/objects/ip-set';
import { macSets } from '@parapet/model/resources/objects/mac-set';
import { securityGroups } from '@parapet/model/resources/objects/security-group';
import { describeServiceElement, services } from '@parapet/model/resources/objects/service';
import { serviceGroupList, type ServiceGroup } from '@parapet/model/resources/objects/service-group-list';
import type { ResultKind } from '@parapet/model/resources/search/search';
import { virtualWires } from '@parapet/model/resources/virtual-wires/virtual-wire';

import { certificateEntries, edgeEntries } from './edge-entries.ts';
import { linkTo, listed, type Entry } from './entry.ts';
import { ifOffered, part, type Listing, type Part, type Place } from './listing.ts';
import { MANAGER_LISTINGS } from './manager-places.ts';
import { appFirewallEntries } from './rule-entries.ts';

function objects<Item extends Pick<ServiceGroup, 'objectId' | 'name' | 'description'>>(
  resource: Readable<Item[]>,
  kind: ResultKind,
  content: (item: Item) => Pick<Entry, 'detail' | 'addresses' | 'ports' | 'names'>,
): Part {
  return part(
    resource,
    (scopeId) => ({ scopeId }),
    (scopeId, items) =>
      items.map((item) => {
        const { objectId: id, name, description } = item;
        const search = { tab: resource.name, edit: id };
        const link = scopeId.startsWith('edge-')
          ? linkTo(`edges/${scopeId}/objects`, search)
          : linkTo('objects', { scope: scopeId, ...search });
        return { kind, id, title: name, link, words: [description], isObject: true, ...content(item) };
      }),
  );
}

function values({ value }: { value?: string | undefined }): Pick<Entry, 'detail' | 'addresses'> {
  return { detail: [sortedValues(value).join(', ')], addresses: splitValues(value) };
}

function members({ member }: Pick<ServiceGroup, 'member'>): Pick<Entry, 'detail' | 'names'> {
  return { detail: member.length > 0 ? listed(member.map(({ objectId }) => objectId)) : ['Empty'], names: member };
}

const EDGE_OBJECTS = [
  objects(ipSets, 'ip-set', values),
  objects(services, 'service', ({ element }) => ({
    detail: [element.map(describeServiceElement).join(', ')],
    ports: element.map(({ applicationProtocol, value }) => ({
      protocol: applicationProtocol,
      values: splitValues(value),
    })),
  })),
  objects(serviceGroupList, 'service-group', members),
];

const SCOPES: Listing = {
  title: 'The list of scopes',
  area: scopeList.area,
  scopes: [],
  async list(read) {
    const scopes = sharedScopes(await read(scopeList));
    return { places: scopes.map(({ objectId, name }) => ({ id: objectId, name, entries: [] })) };
  },
  scopesOf: () => [OBJECTS_SCOPE],
  parts: [...EDGE_OBJECTS, objects(macSets, 'mac-set', values), objects(securityGroups, 'security-group', members)],
};

export const EDGES: Listing = {
  title: 'The list of edges',
  area: edgeList.area,
  scopes: [EDGE_LIST_SCOPE],
  list: async (read) => ({
    places: (await read(edgeList)).map((edge): Place => {
      const { id, name, tenantId, datacenterName, description, appliancesSummary } = edge;
      const detail = [[id, tenantId, datacenterName].filter(Boolean).join(' · ')];
      const words = [tenantId, datacenterName, description, appliancesSummary.fqdn];
      return {
        id,
        name,
        entries: [{ kind: 'edge', id, title: name, detail, link: linkTo(`edges/${id}`), words }],
        problem: needsUpgrade(edge) ? 'Its appliance is too old for the API, and needs upgrading.' : undefined,
      };
    }),
  }),
  scopesOf: (edgeId) => [edgeId],
  parts: [
    part(edgeConfiguration, (edgeId) => ({ edgeId }), edgeEntries),
    ...EDGE_OBJECTS,
    ifOffered(part(edgeCertificates, (edgeId) => ({ edgeId }), certificateEntries)),
  ],
};

const CONTEXTS: Listing = {
  title: 'The list of App firewalls',
  area: appContexts.area,
  scopes: [CONTEXTS_SCOPE, virtualWires.area],
  async list(read) {
    const { contexts, unlisted } = await read(appContexts);
    const places = contexts.map(({ id, name }): Place => {
      const link = linkTo('app-firewall', { context: id });
      return { id, name, entries: [{ kind: 'app-firewall', id, title: name, detail: [id], link, isObject: true }] };
    });
    return { places, problem: unlisted.map(({ what, reason }) => `${what}: ${reason}`).join(' ') || undefined };
  },
  // Every write of rules names the scope of all contexts too, which would have them all read again.
  scopesOf: (contextId) => contextScopes({ contextId }).filter((scope) => scope !== CONTEXTS_SCOPE),
  parts: [part(appFirewall, (contextId) => ({ contextId }), appFirewallEntries)],
};

/** In the order of reading. Rules are found through shared objects, so those come first. */
export const LISTINGS: readonly Listing[] = [SCOPES, EDGES, CONTEXTS, ...MANAGER_LISTINGS];
