import { addressValue, isAddress } from '../addresses.ts';
import { bumpVersion, EDGE, edgeOf } from '../edges/edge-access.ts';
import type { OnEdge } from '../edges/edge-feature.ts';
import type { Edge } from '../estate.ts';
import {
  anyText,
  between,
  boolean,
  conform,
  group,
  ignored,
  many,
  required,
  such,
  withDefault,
  type Grammar,
} from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';
import { unusedVnic } from '../seed/seed-edges.ts';
import { all, drop, node, one, put, textAt, textsAt, type Node } from '../xml.ts';
import { idOf, nameOf } from './vcenter.ts';

function isMask(text: string): boolean {
  return isAddress(text) && /^1+0*$/.test(addressValue(text).toString(2).padStart(32, '0'));
}

const amount = between(0, Number.MAX_SAFE_INTEGER);
const shaping = group({
  averageBandwidth: required(amount),
  peakBandwidth: amount,
  burstSize: withDefault(amount, 0),
  enabled: withDefault(boolean, true),
  inherited: withDefault(boolean, false),
});

const vnicGrammar: Grammar = {
  index: required(between(0, 9)),
  label: ignored,
  name: anyText,
  type: withDefault(
    such((type) => /^(internal|uplink)$/i.test(type)),
    'internal',
  ),
  isConnected: withDefault(boolean, false),
  portgroupId: idOf('dvportgroup-', 'network-', 'virtualwire-'),
  portgroupName: ignored,
  addressGroups: group({
    addressGroup: many(
      group({
        primaryAddress: required(such(isAddress)),
        subnetMask: required(such(isMask)),
        secondaryAddresses: group({ ipAddress: many(such(isAddress)) }),
      }),
    ),
  }),
  mtu: withDefault(between(68, 9000), 1500),
  enableProxyArp: withDefault(boolean, false),
  enableSendRedirects: withDefault(boolean, true),
  macAddress: many(
    group({
      edgeVmHaIndex: required(between(0, 1)),
      value: required(such((value) => /^[\da-f]{2}(:[\da-f]{2}){5}$/i.test(value))),
    }),
  ),
  fenceParameter: many(group({ key: required(anyText), value: required(anyText) })),
  inShapingPolicy: shaping,
  outShapingPolicy: shaping,
};

type Span = [first: number, last: number];

export function spanOf(address: string, mask: string): Span {
  const size = 2 ** 32 - addressValue(mask);
  const first = Math.floor(addressValue(address) / size) * size;
  return [first, first + size - 1];
}

export function hasSubnetOverlapping(vnic: Node, [first, last]: Span): boolean {
  return all(vnic, 'addressGroups/addressGroup').some((addresses) => {
    const [address = '', mask = ''] = ['primaryAddress', 'subnetMask'].map((tag) => textAt(addresses, tag));
    if (!isAddress(address) || !isAddress(mask)) return false;
    const [from, to] = spanOf(address, mask);
    return from <= last && first <= to;
  });
}

export function isConnectedInside(vnic: Node): boolean {
  return textAt(vnic, 'isConnected') === 'true' && textAt(vnic, 'type') === 'internal';
}

function acceptVnic(vnic: Node, { estate, edge }: OnEdge): Node {
  conform(vnic, vnicGrammar, one(edge.config, 'vnics'));
  const index = textAt(vnic, 'index');
  const network = textAt(vnic, 'portgroupId');
  if (!network && textAt(vnic, 'isConnected') === 'true') throw invalid(`Connected vnic ${index} has no portgroupId.`);

  for (const policy of [...all(vnic, 'inShapingPolicy'), ...all(vnic, 'outShapingPolicy')]) {
    if (!network || network.startsWith('network-')) throw invalid('Traffic shaping needs a distributed port group.');
    const average = textAt(policy, 'averageBandwidth') ?? '';
    const peak = one(policy, 'peakBandwidth') ?? put(policy, 'peakBandwidth', average);
    if (Number(peak.value) < Number(average)) throw invalid('peakBandwidth is below averageBandwidth.');
  }

  put(vnic, 'label', `vNic_${index}`);
  put(vnic, 'name', textAt(vnic, 'name') ?? `vNic${index}`);
  put(vnic, 'type', textAt(vnic, 'type')?.toLowerCase() ?? '');
  if (!one(vnic, 'addressGroups')) put(vnic, 'addressGroups', '');
  drop(vnic, 'portgroupName');
  if (network) put(vnic, 'portgroupName', nameOf(estate, 'portgroup', network));
  return vnic;
}

function checkSubnets(vnic: Node, others: Node[]): void {
  for (const addresses of all(vnic, 'addressGroups/addressGroup')) {
    const primary = textAt(addresses, 'primaryAddress') ?? '';
    const span = spanOf(primary, textAt(addresses, 'subnetMask') ?? '');
    const stray = textsAt(addresses, 'secondaryAddresses/ipAddress').find(
      (address) => addressValue(address) < span[0] || addressValue(address) > span[1],
    );
    if (stray) throw invalid(`Secondary address ${stray} is not in the subnet of ${primary}.`);

    const rival = others.find((other) => other !== vnic && hasSubnetOverlapping(other, span));
    if (rival) throw invalid(`The subnet of ${primary} overlaps one on vnic ${textAt(rival, 'index')}.`);
  }
}

function slotAmong(vnics: Node[], index: number | string | undefined): Node | undefined {
  return vnics.find((vnic) => textAt(vnic, 'index') === String(index));
}

function storeSlots(edge: Edge, vnic: Node[]): void {
  put(edge.config, 'vnics', { vnic });
  bumpVersion(edge.config);
}

function allSlots(vnics: Node[]): Node[] {
  return Array.from({ length: 10 }, (_, index) => slotAmong(vnics, index) ?? node('vnic', unusedVnic(index)));
}

/** Sets the slots that are given. The others are as in `kept`, or unused. */
export function storeVnics(given: Node[], kept: Node[], on: OnEdge): void {
  const accepted = given.map((vnic) => acceptVnic(vnic, on));
  if (new Set(accepted.map((vnic) => textAt(vnic, 'index'))).size < accepted.length)
    throw invalid('A vnic index occurs twice.');

  const slots = allSlots([...accepted, ...kept]);
  for (const vnic of accepted) checkSubnets(vnic, slots);
  storeSlots(on.edge, slots);
}

function setVnics(request: Request, given: Node[]): Response {
  const edge = edgeOf(request);
  storeVnics(given, all(edge.config, 'vnics/vnic'), { estate: request.estate, edge });
  return NO_CONTENT;
}

function slotOf(request: Request, index = request.params.index): Node {
  const vnic = slotAmong(allSlots(all(edgeOf(request).config, 'vnics/vnic')), index);
  if (!vnic) throw notFound(`vnic ${index}`);
  return vnic;
}

function clearSlots(request: Request, indexes: (string | undefined)[]): Response {
  const edge = edgeOf(request);
  if (indexes.length === 0) throw invalid('The parameter index is required.');
  const cleared = indexes.map((index) => slotOf(request, index));
  storeSlots(edge, allSlots(all(edge.config, 'vnics/vnic').filter((vnic) => !cleared.includes(vnic))));
  return NO_CONTENT;
}

export const vnicRoutes: Route[] = [
  route(`GET ${EDGE}/vnics`, 'read', (request) =>
    ok(node('vnics', { vnic: allSlots(all(edgeOf(request).config, 'vnics/vnic')) })),
  ),
  route(`GET ${EDGE}/vnics/{index}`, 'read', (request) => ok(slotOf(request))),
  route(`POST ${EDGE}/vnics?action=patch`, 'operations', (request) =>
    setVnics(request, all(bodyOf(request, 'vnics'), 'vnic')),
  ),
  route(`PUT ${EDGE}/vnics/{index}`, 'operations', (request) => {
    const vnic = bodyOf(request, 'vnic');
    if (textAt(vnic, 'index') !== textAt(slotOf(request), 'index')) throw invalid('The index differs from the path.');
    return setVnics(request, [vnic]);
  }),
  route(`DELETE ${EDGE}/vnics/{index}`, 'operations', (request) => clearSlots(request, [request.params.index])),
  route(`DELETE ${EDGE}/vnics`, 'operations', (request) => clearSlots(request, request.query.getAll('index'))),
];
