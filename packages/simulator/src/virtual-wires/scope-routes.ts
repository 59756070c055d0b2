import type { Estate } from '../estate.ts';
import { anyText, conform, group, ignored, many, required } from '../grammar.ts';
import { bodyOf, created, ok, route, type Request, type Route } from '../http/route.ts';
import { startJob } from '../manager/jobs.ts';
import { invalid } from '../refusal.ts';
import { node, textAt, textsAt, type Content } from '../xml.ts';
import { fabricOf } from './fabric-seed.ts';
import { found, reference, VDN, wiresIn, type Scope } from './fabric.ts';
import { REFERENCE } from './preparation-routes.ts';

const SCOPES = `${VDN}/scopes`;

function scopeFrom(request: Request, name = required(anyText)): Omit<Scope, 'id'> {
  const body = bodyOf(request, 'vdnScope');
  conform(body, {
    objectId: request.params.id === undefined ? ignored : required(anyText),
    id: ignored,
    name,
    description: anyText,
    clusters: required(group({ cluster: required(many(group({ cluster: REFERENCE }))) })),
    virtualWireCount: ignored,
  });

  const clusterIds = textsAt(body, 'clusters/cluster/cluster/objectId');
  const unmapped = clusterIds.find((id) => !fabricOf(request.estate).mappings.has(id));
  if (unmapped) throw invalid(`The cluster ${unmapped} is not prepared for VXLAN.`);
  if (new Set(clusterIds).size < clusterIds.length) throw invalid('A cluster is listed twice.');
  return { name: textAt(body, 'name') ?? '', description: textAt(body, 'description'), clusterIds };
}

function vdnScope(estate: Estate, { id, name, description, clusterIds }: Scope): Content {
  return {
    objectId: id,
    id,
    name,
    description,
    clusters: { cluster: clusterIds.map((clusterId) => ({ cluster: reference(estate, clusterId) })) },
    virtualWireCount: wiresIn(fabricOf(estate), id).length,
  };
}

export function scopeAt({ estate, params }: Request): Scope {
  return found(fabricOf(estate).scopes, params.id);
}

export const scopeRoutes: Route[] = [
  route(`GET ${SCOPES}`, 'read', ({ estate }) =>
    ok(node('vdnScopes', { vdnScope: [...fabricOf(estate).scopes.values()].map((scope) => vdnScope(estate, scope)) })),
  ),
  route(`GET ${SCOPES}/{id}`, 'read', (request) => ok(node('vdnScope', vdnScope(request.estate, scopeAt(request))))),

  route(`POST ${SCOPES}`, 'operations', (request) => {
    const scope = { ...scopeFrom(request), id: request.estate.nextId('vdnscope') };
    fabricOf(request.estate).scopes.set(scope.id, scope);
    return created(`${SCOPES}/${scope.id}`, scope.id);
  }),

  route(`PUT ${SCOPES}/{id}/attributes`, 'operations', (request) => {
    const { name, description } = scopeFrom(request);
    Object.assign(scopeAt(request), { name, description });
    return ok();
  }),

  route(`POST ${SCOPES}/{id}?action=expand`, 'operations', (request) => {
    const scope = scopeAt(request);
    const { clusterIds } = scopeFrom(request, anyText);
    return ok(
      startJob(request.estate, 'Expand network scope', () => {
        if (clusterIds.some((id) => scope.clusterIds.includes(id)))
          throw invalid('The cluster is already in the scope.');
        scope.clusterIds.push(...clusterIds);
      }),
    );
  }),

  route(`POST ${SCOPES}/{id}?action=shrink`, 'operations', (request) => {
    const scope = scopeAt(request);
    const { clusterIds } = scopeFrom(request, anyText);
    return ok(
      startJob(request.estate, 'Shrink network scope', () => {
        const left = scope.clusterIds.filter((id) => !clusterIds.includes(id));
        if (left.length === 0) throw invalid('A scope needs at least one cluster.');
        scope.clusterIds = left;
      }),
    );
  }),

  route(`DELETE ${SCOPES}/{id}`, 'operations', (request) => {
    const { id, name } = scopeAt(request);
    const fabric = fabricOf(request.estate);
    if (wiresIn(fabric, id).length > 0) throw invalid(`The network scope ${name} still has virtual wires.`);
    fabric.scopes.delete(id);
    return ok();
  }),
];
