import { anyText, conform, group, required } from '../grammar.ts';
import { bodyOf, created, NO_CONTENT, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { inventoryOf } from '../objects/inventory.ts';
import { invalid, notFound } from '../refusal.ts';
import { node, one, textAt } from '../xml.ts';
import { forgetContext } from './config-store.ts';
import { checkRegular, datacenterAt, namespacesOf } from './contexts.ts';

const NAMESPACES = '/api/2.0/namespace/datacenter';
const XMLNS = 'vmware.vshield.global.20.namespace';

function portGroupsAt(request: Request): string[] {
  const datacenterId = datacenterAt(request);
  return [...inventoryOf(request.estate).values()]
    .filter((found) => found.datacenterId === datacenterId && found.typeName === 'DistributedVirtualPortgroup')
    .map(({ id }) => id);
}

function show({ estate }: Request, portGroupIds: string[]): Response {
  const namespace = portGroupIds.map((Id) => ({
    '@type': 'PORTGROUP',
    '@id': namespacesOf(estate).get(Id) ?? 0,
    namespacePortGroup: { Id },
  }));
  return ok(node('VshieldConfiguration', { '@xmlns': XMLNS, namespace }));
}

function portGroupOfNamespace(request: Request): string {
  const { id = '' } = request.params;
  const found = portGroupsAt(request).find((portGroupId) => namespacesOf(request.estate).get(portGroupId) === id);
  if (!found) throw notFound(id);
  return found;
}

export const namespaceRoutes: Route[] = [
  route(`GET ${NAMESPACES}/{datacenterId}`, 'read', (request) => {
    const list = request.query.get('list') ?? '';
    if (!['configured', 'candidate', 'unusable'].includes(list)) throw invalid(`Invalid list type '${list}'.`);
    const kindOf = (id: string): string => (namespacesOf(request.estate).has(id) ? 'configured' : 'candidate');
    return show(
      request,
      portGroupsAt(request).filter((id) => kindOf(id) === list),
    );
  }),

  route(`POST ${NAMESPACES}/{datacenterId}`, 'security', (request) => {
    const { estate } = request;
    const datacenterId = datacenterAt(request);
    checkRegular(estate, datacenterId);

    const body = bodyOf(request, 'VshieldConfiguration');
    conform(body, { namespace: required(group({ namespacePortGroup: required(group({ Id: required(anyText) })) })) });
    const { type, id } = one(body, 'namespace')?.attributes ?? {};
    if (body.attributes?.xmlns !== XMLNS) throw invalid(`The document must be in the namespace ${XMLNS}.`);
    if (type !== 'PORTGROUP' || id !== '0') throw invalid('A new namespace has the type PORTGROUP and the id 0.');

    const portGroupId = textAt(body, 'namespace/namespacePortGroup/Id') ?? '';
    if (!portGroupsAt(request).includes(portGroupId))
      throw invalid(`${portGroupId} is not a port group of ${datacenterId}.`);
    if (namespacesOf(estate).has(portGroupId)) throw invalid(`${portGroupId} already has a namespace.`);

    const made = estate.nextId('namespace').replace('namespace-', '');
    namespacesOf(estate).set(portGroupId, made);
    return created(`${NAMESPACES}/${datacenterId}/id/${made}`);
  }),

  route(`GET ${NAMESPACES}/{datacenterId}/id/{id}`, 'read', (request) =>
    show(request, [portGroupOfNamespace(request)]),
  ),

  route(`DELETE ${NAMESPACES}/{datacenterId}/id/{id}`, 'security', (request) => {
    const portGroupId = portGroupOfNamespace(request);
    namespacesOf(request.estate).delete(portGroupId);
    forgetContext(request.estate, portGroupId);
    return NO_CONTENT;
  }),
];
