import { seesDatacenter } from '../accounts/access.ts';
import { anyEdge, EDGE, edgeOf, reachableEdgeOf } from '../edges/edge-access.ts';
import type { Edge } from '../estate.ts';
import { bodyOf, created, NO_CONTENT, route, type Request, type Response, type Route } from '../http/route.ts';
import { objectsIn, removeObject } from '../objects/object-store.ts';
import { forbidden, invalid } from '../refusal.ts';
import { node, textAt } from '../xml.ts';
import { applianceRoutes, appliancesOf, rebuild } from './appliances.ts';
import { settingRoutes } from './settings.ts';
import { vnicRoutes } from './vnics.ts';
import { storeWholeEdge } from './whole-edge.ts';

const CURRENT_VERSION = '5.5.4';

function install(request: Request): Response {
  const { estate, account } = request;
  const body = bodyOf(request, 'edge');
  const datacenterMoid = textAt(body, 'datacenterMoid');
  const datacenterName = estate.datacenters.get(datacenterMoid ?? '');
  if (datacenterName === undefined) throw invalid(`Invalid datacenterMoid '${datacenterMoid ?? ''}'.`);
  if (!seesDatacenter(account, datacenterMoid)) throw forbidden();

  const id = estate.nextId('edge');
  const config = node('edge', { id, version: 0, datacenterMoid, datacenterName });
  const edge: Edge = { id, config, loaded: false, health: 'GREY', vmVersion: CURRENT_VERSION, busy: false };
  storeWholeEdge(body, { estate, edge });
  estate.edges.set(id, edge);
  return created(`/api/3.0/edges/${id}`);
}

export const lifecycleRoutes: Route[] = [
  route('POST /api/3.0/edges', 'operations', install),

  route(`PUT ${EDGE}`, 'operations', (request) => {
    storeWholeEdge(bodyOf(request, 'edge'), { estate: request.estate, edge: edgeOf(request) });
    return NO_CONTENT;
  }),

  route(`DELETE ${EDGE}`, 'operations', (request) => {
    const { estate } = request;
    const { id } = edgeOf(request);
    for (const object of objectsIn(estate, id)) removeObject(estate, object);
    estate.edges.delete(id);
    return NO_CONTENT;
  }),

  route(`POST ${EDGE}?action=redeploy`, 'operations', (request) => {
    const edge = edgeOf(request);
    if (appliancesOf(edge).length === 0) throw invalid(`${edge.id} has no appliance.`);
    rebuild({ estate: request.estate, edge });
    return NO_CONTENT;
  }),

  route(`GET ${EDGE}?action=forcesync`, 'operations', (request) => {
    reachableEdgeOf(request).health = 'GREEN';
    return NO_CONTENT;
  }),

  route(`POST ${EDGE}?action=upgrade`, 'operations', (request) => {
    const edge = anyEdge(request, request.params.edgeId ?? '');
    if (edge.vmVersion === CURRENT_VERSION) throw invalid(`${edge.id} is at version ${CURRENT_VERSION} already.`);
    edge.vmVersion = CURRENT_VERSION;
    rebuild({ estate: request.estate, edge });
    return NO_CONTENT;
  }),

  ...applianceRoutes,
  ...vnicRoutes,
  ...settingRoutes,
];
