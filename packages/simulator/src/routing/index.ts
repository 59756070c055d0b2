import { bumpVersion, EDGE, edgeOf } from '../edges/edge-access.ts';
import { acceptFeature, editedFeature, storedFeature, storeFeature, type OnEdge } from '../edges/edge-feature.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { drop, node, one, put, type Node } from '../xml.ts';
import { routingFeature } from './features.ts';

const PATH = `${EDGE}/routing/config`;

/**
 * An edge saved from the successor product has its static routing inside `routing`, which API 3.0 does not know.
 * These calls work on a view of the edge in which that wrapper stands for its features.
 */
function unwrapped(request: Request): OnEdge {
  const edge = edgeOf(request);
  const wrapper = one(edge.config, 'features/routing');
  if (!wrapper) return { estate: request.estate, edge };

  const config = { ...edge.config, nodes: [...edge.config.nodes] };
  // The view shares the wrapper's list of children, so a write lands in the saved document.
  put(config, 'features', { ...wrapper, tag: 'features' });
  return { estate: request.estate, edge: { ...edge, config } };
}

function store(request: Request, make: (on: OnEdge) => Node): Response {
  const on = unwrapped(request);
  storeFeature(routingFeature, make(on), on);
  if (on.edge !== edgeOf(request)) bumpVersion(edgeOf(request).config);
  return NO_CONTENT;
}

/** A call for one half of the document, which keeps the other. */
function half(method: string, path: string, edit: (document: Node, request: Request) => unknown): Route {
  return route(`${method} ${PATH}/${path}`, routingFeature.access, (request) =>
    store(request, (on) => editedFeature(routingFeature, on, (document) => edit(document, request))),
  );
}

export const routingRoutes: Route[] = [
  route(`GET ${PATH}`, 'read', (request) => ok(storedFeature(routingFeature, unwrapped(request)))),
  route(`PUT ${PATH}`, 'operations', (request) =>
    store(request, (on) => acceptFeature(routingFeature, bodyOf(request, routingFeature.tag), on)),
  ),
  route(`DELETE ${PATH}`, 'operations', (request) =>
    store(request, () => node(routingFeature.tag, routingFeature.untouched())),
  ),

  ...['staticRoutes', 'defaultRoute'].flatMap((tag) => [
    half('PUT', tag.toLowerCase(), (document, request) => put(document, tag, bodyOf(request, tag))),
    half('DELETE', tag.toLowerCase(), (document) => drop(document, tag)),
  ]),
  half('POST', 'staticroutes', (document, request) => {
    const added = bodyOf(request, 'staticRoutes');
    put(document, added.tag, { ...added, nodes: [...(one(document, added.tag)?.nodes ?? []), ...added.nodes] });
  }),
];
