import type { Edge, Estate } from '../estate.ts';
import { firewallFeature } from '../firewall/firewall-feature.ts';
import { page } from '../http/paging.ts';
import { ok, route, type Request, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { all, drop, node, one, put, textAt, type Content, type Node } from '../xml.ts';
import { connectedVnics, datacenterOf, EDGE, edgeOf, reachableEdgeOf, seesEdge } from './edge-access.ts';
import { featureRoutes, shownFeature, storedFeature, type EdgeFeature, type OnEdge } from './edge-feature.ts';
import { serviceFeatures } from './service-features.ts';

export const edgeFeatures: readonly EdgeFeature[] = [firewallFeature, ...serviceFeatures];

function summary({ switches }: Estate, edge: Edge): Content {
  const { config } = edge;
  const appliances = all(config, 'appliances/appliance');
  const [active] = appliances;

  return {
    objectId: edge.id,
    objectTypeName: 'Edge',
    revision: textAt(config, 'version'),
    name: textAt(config, 'name'),
    description: textAt(config, 'description'),
    id: edge.id,
    state: appliances.length > 0 ? 'deployed' : 'undeployed',
    datacenterMoid: datacenterOf(edge),
    datacenterName: textAt(config, 'datacenterName'),
    tenantId: textAt(config, 'tenant'),
    apiVersion: edge.vmVersion.startsWith('5.0') ? '2.0' : '3.0',
    edgeStatus: switches.noStatusInList ? undefined : edge.health,
    numberOfConnectedVnics: connectedVnics(edge).length,
    appliancesSummary: {
      vmVersion: edge.vmVersion,
      applianceSize: textAt(config, 'appliances/applianceSize'),
      fqdn: textAt(config, 'fqdn'),
      numberOfDeployedVms: appliances.length,
      vmNameOfActiveVse: textAt(active, 'vmName'),
      hostMoidOfActiveVse: textAt(active, 'hostId'),
      hostNameOfActiveVse: textAt(active, 'hostName'),
      resourcePoolMoidOfActiveVse: textAt(active, 'resourcePoolId'),
      resourcePoolNameOfActiveVse: textAt(active, 'resourcePoolName'),
      dataStoreMoidOfActiveVse: textAt(active, 'datastoreId'),
      dataStoreNameOfActiveVse: textAt(active, 'datastoreName'),
    },
  };
}

/** Where the values are that the list can be sorted by, besides the id. */
const SORT_KEYS = new Map([
  ['name', 'name'],
  ['description', 'description'],
  ['tenantId', 'tenant'],
  ['size', 'appliances/applianceSize'],
]);

function sorted(edges: Edge[], sortBy: string, ascending: boolean): Edge[] {
  const path = SORT_KEYS.get(sortBy);
  if (!path && sortBy !== 'id') throw invalid(`Edges cannot be sorted by ${sortBy}.`);

  const keyOf = ({ config }: Edge): string => textAt(config, path ?? '') ?? '';
  const inOrder = path ? edges.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b), 'en')) : edges;
  return ascending ? inOrder : inOrder.toReversed();
}

function listEdges(request: Request): Node {
  const { estate, account, query } = request;
  const passes = (filter: string, values: (string | undefined)[]): boolean =>
    !query.has(filter) || values.includes(query.get(filter) ?? '');

  const edges = [...estate.edges.values()].filter(
    (edge) =>
      seesEdge(account, edge) &&
      passes('datacenter', [datacenterOf(edge)]) &&
      passes('tenant', [textAt(edge.config, 'tenant')]) &&
      (!query.has('pg') ||
        passes(
          'pg',
          connectedVnics(edge).map((vnic) => textAt(vnic, 'portgroupId')),
        )),
  );
  const order = {
    sortOrderAscending: query.get('sortOrderAscending') !== 'false',
    sortBy: query.get('sortBy') ?? 'id',
  };
  const { pagingInfo: paging, items } = page(request, sorted(edges, order.sortBy, order.sortOrderAscending));
  const pagingInfo = paging && { ...paging, ...order };
  return node('pagedEdgeList', { edgePage: { pagingInfo, edgeSummary: items.map((edge) => summary(estate, edge)) } });
}

/** The whole configuration as a read shows it. */
export function shownEdge(on: OnEdge): Node {
  const { config, loaded } = on.edge;
  if (!loaded) for (const feature of edgeFeatures) storedFeature(feature, on);

  const features = one(config, 'features')?.nodes.map((stored) => {
    const feature = edgeFeatures.find(({ tag }) => tag === stored.tag);
    return feature ? shownFeature(feature, on) : stored;
  });

  const shown = { ...config, nodes: [...config.nodes] };
  if (features) put(shown, 'features', { tag: 'features', nodes: features, value: '' });
  const cli = structuredClone(one(config, 'cliSettings'));
  if (cli) drop(put(shown, 'cliSettings', cli), 'password');
  return shown;
}

function status(request: Request): Node {
  const edge = request.query.get('getlatest') === 'false' ? edgeOf(request) : reachableEdgeOf(request);
  const serving = edge.health === 'GREEN' || edge.health === 'YELLOW';
  const publishStatus = serving ? 'APPLIED' : 'PERSISTED';

  const featureStatus = edgeFeatures.map((feature) => {
    const configured = textAt(storedFeature(feature, { estate: request.estate, edge }), 'enabled') !== 'false';
    const serverStatus = feature.hasServer ? (configured && serving ? 'up' : 'down') : undefined;
    return request.query.get('detailed') === 'true'
      ? { service: feature.service, configured, publishStatus: serving ? 'Applied' : 'Persisted', serverStatus }
      : { service: feature.service, status: configured ? (serverStatus ?? 'Applied') : 'not_configured' };
  });

  return node('edgeStatus', {
    timestamp: Date.now(),
    systemStatus: serving ? 'good' : undefined,
    activeVseHaIndex: serving ? 0 : undefined,
    edgeStatus: edge.health,
    publishStatus,
    version: textAt(edge.config, 'version'),
    edgeVmStatus: {
      edgeVmStatus: all(edge.config, 'appliances/appliance').map((appliance, place) => ({
        edgeVMStatus: edge.health,
        haState: place === 0 ? 'active' : 'standby',
        index: textAt(appliance, 'highAvailabilityIndex'),
        id: textAt(appliance, 'vmId'),
        name: textAt(appliance, 'vmName'),
      })),
    },
    featureStatuses: { featureStatus },
  });
}

export const edgeRoutes: Route[] = [
  route('GET /api/3.0/edges', 'read', (request) => ok(listEdges(request))),
  route(`GET ${EDGE}`, 'read', (request) => ok(shownEdge({ estate: request.estate, edge: edgeOf(request) }))),
  route(`GET ${EDGE}/summary`, 'read', (request) => ok(node('edgeSummary', summary(request.estate, edgeOf(request))))),
  route(`GET ${EDGE}/status`, 'read', (request) => ok(status(request))),
  ...edgeFeatures.flatMap(featureRoutes),
];
