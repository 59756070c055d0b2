import { bumpVersion, EDGE, edgeOf } from '../edges/edge-access.ts';
import type { OnEdge } from '../edges/edge-feature.ts';
import type { Edge } from '../estate.ts';
import {
  anyText,
  between,
  conform,
  group,
  ignored,
  many,
  oneOf,
  required,
  such,
  withDefault,
  type Grammar,
} from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';
import { all, drop, node, one, put, textAt, type Node } from '../xml.ts';
import { idOf, nameOf } from './vcenter.ts';
import { isConnectedInside } from './vnics.ts';

const SIZES = ['compact', 'large', 'XLarge'];
const PLACES = ['resourcePool', 'datastore', 'host', 'vmFolder'];
const INDEX = 'highAvailabilityIndex';

/** Seeded virtual machines have lower numbers. */
const FIRST_NEW_VM = 'vm-500000';

const amount = such((value) => /^(-1|\d+)$/.test(value));
const reservation = group({ limit: amount, reservation: amount, shares: amount });

const applianceGrammar: Grammar = {
  [INDEX]: between(0, 1),
  resourcePoolId: required(idOf('domain-c', 'domain-s', 'resgroup-')),
  datastoreId: required(idOf('datastore-')),
  hostId: idOf('host-'),
  vmFolderId: idOf('group-v'),
  customField: many(group({ key: required(anyText), value: required(anyText) })),
  cpuReservation: reservation,
  memoryReservation: reservation,
  ...Object.fromEntries(
    ['vcUuid', 'vmId', 'vmName', 'vmHostname', 'deployed', 'edgeId', ...PLACES.map((place) => `${place}Name`)].map(
      (tag) => [tag, ignored],
    ),
  ),
};

export function appliancesOf(edge: Edge): Node[] {
  return all(edge.config, 'appliances/appliance');
}

function setAppliances(edge: Edge, vms: Node[], applianceSize = textAt(edge.config, 'appliances/applianceSize')): void {
  const appliance = vms.toSorted((a, b) => Number(textAt(a, INDEX)) - Number(textAt(b, INDEX)));
  for (const vm of appliance) put(vm, 'vmName', `${textAt(edge.config, 'name')}-${textAt(vm, INDEX)}`);

  if (vms.length === 0) edge.health = 'GREY';
  else if (appliancesOf(edge).length === 0) edge.health = 'GREEN';
  put(edge.config, 'appliances', { applianceSize, appliance });
  put(edge.config, 'status', vms.length > 0 ? 'deployed' : 'undeployed');
  bumpVersion(edge.config);
}

function deploy(vm: Node, { estate }: OnEdge): void {
  estate.reserveId(FIRST_NEW_VM);
  put(vm, 'vmId', estate.nextId('vm'));
  put(vm, 'deployed', true);
}

/** New virtual machines from the stored configuration, which cures whatever was wrong with the old ones. */
export function rebuild(on: OnEdge): void {
  for (const vm of appliancesOf(on.edge)) {
    deploy(vm, on);
    on.edge.health = 'GREEN';
  }
}

/** Stores an `appliances` document. An appliance that it leaves out is deleted. */
export function storeAppliances(body: Node, on: OnEdge): void {
  const { estate, edge } = on;
  const grammar = { applianceSize: withDefault(oneOf(...SIZES), 'compact'), appliance: many(group(applianceGrammar)) };
  conform(body, grammar, one(edge.config, 'appliances'));

  const vms = all(body, 'appliance');
  if (vms.length > 2) throw invalid('An edge has at most two appliances.');
  const free = ['0', '1'].filter((index) => !vms.some((vm) => textAt(vm, INDEX) === index));

  for (const vm of vms) {
    const index = textAt(vm, INDEX) ?? put(vm, INDEX, free.shift() ?? '').value;
    const held = appliancesOf(edge).find((other) => textAt(other, INDEX) === index);
    if (!held && !all(edge.config, 'vnics/vnic').some(isConnectedInside))
      throw invalid('An appliance cannot be deployed without a connected internal vnic.');

    for (const place of PLACES) {
      const id = textAt(vm, `${place}Id`);
      const name = id && nameOf(estate, place, id);
      if (place === 'datastore' && (textAt(vm, 'datastoreName') ?? name) !== name)
        throw invalid(`datastoreName is not the name of ${id}.`);
      drop(vm, `${place}Name`);
      if (name) put(vm, `${place}Name`, name);
    }
    if (held) put(vm, 'vmId', textAt(held, 'vmId') ?? '');
    else deploy(vm, on);
  }
  if (new Set(vms.map((vm) => textAt(vm, INDEX))).size < vms.length) throw invalid(`${INDEX} occurs twice.`);
  setAppliances(edge, vms, textAt(body, 'applianceSize'));
}

/** Clones the one appliance, unless there is no internal interface for the heartbeat yet. */
export function addStandby(on: OnEdge): void {
  const [active, standby] = appliancesOf(on.edge);
  if (!active || standby || !all(on.edge.config, 'vnics/vnic').some(isConnectedInside)) return;

  const clone = structuredClone(active);
  put(clone, INDEX, 1 - Number(textAt(active, INDEX)));
  deploy(clone, on);
  setAppliances(on.edge, [active, clone]);
}

export function destroyStandby({ edge }: OnEdge): void {
  setAppliances(edge, appliancesOf(edge).slice(0, 1));
}

function applianceOf(request: Request): Node {
  const { haIndex } = request.params;
  const vm = appliancesOf(edgeOf(request)).find((candidate) => textAt(candidate, INDEX) === haIndex);
  if (!vm) throw notFound(`appliance ${haIndex}`);
  return vm;
}

function replaceAppliance(request: Request, replacement: Node[]): Response {
  const edge = edgeOf(request);
  const old = applianceOf(request);
  for (const vm of replacement) put(vm, INDEX, textAt(old, INDEX) ?? '');

  const appliance = appliancesOf(edge).flatMap((vm) => (vm === old ? replacement : structuredClone(vm)));
  const applianceSize = textAt(edge.config, 'appliances/applianceSize');
  storeAppliances(node('appliances', { applianceSize, appliance }), { estate: request.estate, edge });
  return NO_CONTENT;
}

export const applianceRoutes: Route[] = [
  route(`GET ${EDGE}/appliances`, 'read', (request) =>
    ok(one(edgeOf(request).config, 'appliances') ?? node('appliances')),
  ),
  route(`PUT ${EDGE}/appliances`, 'operations', (request) => {
    storeAppliances(bodyOf(request, 'appliances'), { estate: request.estate, edge: edgeOf(request) });
    return NO_CONTENT;
  }),
  route(`POST ${EDGE}/appliances`, 'operations', (request) => {
    const edge = edgeOf(request);
    const size = SIZES.find((candidate) => candidate.toLowerCase() === request.query.get('size'));
    if (!size) throw invalid('The parameter size must be compact, large or xlarge.');
    setAppliances(edge, appliancesOf(edge), size);
    rebuild({ estate: request.estate, edge });
    return NO_CONTENT;
  }),
  route(`GET ${EDGE}/appliances/{haIndex}`, 'read', (request) => ok(applianceOf(request))),
  route(`PUT ${EDGE}/appliances/{haIndex}`, 'operations', (request) =>
    replaceAppliance(request, [bodyOf(request, 'appliance')]),
  ),
  route(`DELETE ${EDGE}/appliances/{haIndex}`, 'operations', (request) => replaceAppliance(request, [])),
];
