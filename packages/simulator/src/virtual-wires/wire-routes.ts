import { seesDatacenter } from '../accounts/access.ts';
import { anyText, conform, ignored, required } from '../grammar.ts';
import { page } from '../http/paging.ts';
import { bodyOf, created, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { forbidden, invalid, Refusal } from '../refusal.ts';
import { drop, node, put, textAt, textsAt, type Node } from '../xml.ts';
import { fabricOf } from './fabric-seed.ts';
import { addWire, found, VDN, wiresIn } from './fabric.ts';
import { scopeAt } from './scope-routes.ts';

const WIRES = `${VDN}/virtualwires`;
const EDITABLE = { name: required(anyText), description: anyText, tenantId: required(anyText) };

function sees({ account }: Request, wire: Node): boolean {
  return seesDatacenter(account, textAt(wire, 'vdsContextWithBacking/switch/scope/id'));
}

export function wireAt(request: Request): Node {
  const wire = found(fabricOf(request.estate).wires, request.params.id);
  if (!sees(request, wire)) throw forbidden();
  return wire;
}

function wirePage(request: Request, wires: Node[]): Response {
  const visible = wires.filter((wire) => sees(request, wire));
  const { pagingInfo, items } = page(request, visible, { start: 'startindex', size: 'pagesize', defaultSize: 20 });
  return ok(node('virtualWires', { dataPage: { pagingInfo, virtualWire: items } }));
}

export const wireRoutes: Route[] = [
  route(`GET ${WIRES}`, 'read', (request) => wirePage(request, [...fabricOf(request.estate).wires.values()])),
  route(`GET ${VDN}/scopes/{id}/virtualwires`, 'read', (request) =>
    wirePage(request, wiresIn(fabricOf(request.estate), scopeAt(request).id)),
  ),
  route(`GET ${WIRES}/{id}`, 'read', (request) => ok(wireAt(request))),

  route(`POST ${VDN}/scopes/{id}/virtualwires`, 'operations', (request) => {
    const body = bodyOf(request, 'virtualWireCreateSpec');
    conform(body, EDITABLE);
    const fields = Object.fromEntries(Object.keys(EDITABLE).map((tag) => [tag, textAt(body, tag)]));
    const id = addWire(request.estate, fabricOf(request.estate), scopeAt(request), fields);
    return created(`${WIRES}/${id}`, id);
  }),

  route(`PUT ${WIRES}/{id}`, 'operations', (request) => {
    const wire = wireAt(request);
    const body = bodyOf(request, 'virtualWire');
    conform(body, { ...EDITABLE, revision: ignored }, wire);
    const revision = Number(textAt(wire, 'revision') ?? 0);
    if (Number(textAt(body, 'revision') ?? revision) < revision) throw new Refusal(400, 101, 'The object has changed.');

    for (const tag of Object.keys(EDITABLE)) {
      const value = textAt(body, tag);
      if (value === undefined) drop(wire, tag);
      else put(wire, tag, value);
    }
    put(wire, 'revision', revision + 1);
    return ok(wire);
  }),

  route(`DELETE ${WIRES}/{id}`, 'operations', (request) => {
    const { estate, params } = request;
    const { id = '' } = params;
    const name = textAt(wireAt(request), 'name');
    const users = [...estate.edges.values()]
      .filter(({ config }) => textsAt(config, 'vnics/vnic/portgroupId').includes(id))
      .map(({ config }) => textAt(config, 'name'));
    if (users.length > 0) throw invalid(`The virtual wire ${name} is in use by ${users.join(', ')}.`);
    fabricOf(estate).wires.delete(id);
    return ok();
  }),
];
