import { addressValue, isAddress, isAddressSpan } from '../addresses.ts';
import { LOGGING_OFF, loggingRule, siteResolvers } from '../dns/features.ts';
import { changedItems } from '../edges/changed-items.ts';
import type { EdgeFeature, OnEdge } from '../edges/edge-feature.ts';
import { datacenterOf } from '../edges/edge-access.ts';
import { internalSubnets, type Subnet } from '../edges/vnic-subnets.ts';
import { statePart, type Blueprint, type Edge, type Purpose } from '../estate.ts';
import { anyText, between, boolean, group, many, required, such, withDefault } from '../grammar.ts';
import { machinesOf, type Machine } from '../objects/inventory.ts';
import { invalid } from '../refusal.ts';
import { all, node, one, put, textAt, textsAt, type Content, type Node } from '../xml.ts';

export const POOLS = 'ipPools/ipPool';
const BINDINGS = 'staticBindings/staticBinding';

const BOUND_MACHINES: Partial<Record<Purpose, string[]>> = {
  web: ['web-01', 'web-02'],
  office: ['kiosk-01', 'kiosk-02'],
  dev: ['lab-01'],
};

const options = {
  defaultGateway: such(isAddress),
  domainName: anyText,
  primaryNameServer: such(isAddress),
  secondaryNameServer: such(isAddress),
  leaseTime: withDefault(
    such((value) => /^([1-9]\d*|infinite)$/.test(value)),
    86_400,
  ),
  autoConfigureDNS: withDefault(boolean, true),
};

function addressesOf(item: Node): string {
  return textAt(item, 'ipRange') ?? textAt(item, 'ipAddress') ?? '';
}

/** The first and last address of a pool or a binding. */
export function spanOf(item: Node): [first: number, last: number] {
  const [first = 0, last = first] = addressesOf(item).split('-').filter(isAddress).map(addressValue);
  return [first, last];
}

function checkPlace(item: Node, everyItem: Node[], subnets: Subnet[]): void {
  const [first, last] = spanOf(item);
  const vnic = textAt(item, 'vnicId');
  const subnet = subnets.find(
    (known) => known.first < first && last < known.last && (vnic ?? known.vnic) === known.vnic,
  );
  if (!subnet) throw invalid(`${addressesOf(item)} is not within the subnet of an internal interface.`);

  const own = subnet.own.find((address) => first <= addressValue(address) && addressValue(address) <= last);
  if (own) throw invalid(`${addressesOf(item)} includes the interface address ${own}.`);

  const clash = everyItem.find((other) => other !== item && spanOf(other)[0] <= last && first <= spanOf(other)[1]);
  if (clash) throw invalid(`${addressesOf(item)} overlaps ${addressesOf(clash)}.`);
  if (!one(item, 'defaultGateway')) put(item, 'defaultGateway', subnet.own[0] ?? '');
}

/** Ids are never used again. */
const countersOf = statePart<Edge, Map<string, number>>(() => new Map());

function assignIds(items: Node[], held: Node[], kind: 'pool' | 'binding', edge: Edge): void {
  const known = new Set(held.map((item) => textAt(item, `${kind}Id`) ?? ''));
  let last = Math.max(countersOf(edge).get(kind) ?? 0, ...[...known].map((id) => Number(id.split('-')[1]) || 0));

  for (const item of items) {
    const id = textAt(item, `${kind}Id`);
    if (id === undefined) item.nodes.unshift(node(`${kind}Id`, `${kind}-${++last}`));
    else if (!known.delete(id)) throw invalid(`${id} is not a ${kind} of this edge, or occurs twice.`);
  }
  countersOf(edge).set(kind, last);
}

function machinesNear({ estate, edge }: OnEdge): Machine[] {
  return machinesOf(estate).filter(({ datacenterId }) => datacenterId === datacenterOf(edge));
}

function accept(body: Node, held: Node, on: OnEdge): void {
  const { edge } = on;
  const everyItem = (document: Node): Node[] => [...all(document, POOLS), ...all(document, BINDINGS)];
  const [items, subnets] = [everyItem(body), internalSubnets(edge)];
  for (const item of changedItems(items, everyItem(held))) checkPlace(item, items, subnets);

  // Saved XML comes without its machines.
  const known = [...machinesNear(on).map(({ id }) => id), ...textsAt(held, `${BINDINGS}/vmId`)];
  const stray = textsAt(body, `${BINDINGS}/vmId`).find((id) => !known.includes(id));
  if (stray && !edge.loaded) throw invalid(`Virtual machine ${stray} is not in the datacenter of ${edge.id}.`);

  assignIds(all(body, POOLS), all(held, POOLS), 'pool', edge);
  assignIds(all(body, BINDINGS), all(held, BINDINGS), 'binding', edge);
}

function seed(blueprint: Blueprint, on: OnEdge): Content | undefined {
  const { purpose, subnets } = blueprint;
  if (purpose === 'pci' || purpose === 'partner') return undefined;

  const [primaryNameServer, secondaryNameServer] = siteResolvers(blueprint);
  const optionsFor = (prefix: string, leaseTime: number): Content => ({
    defaultGateway: `${prefix}.1`,
    domainName: 'corp.example.com',
    leaseTime,
    autoConfigureDNS: purpose !== 'management',
    ...(purpose === 'management' && { primaryNameServer, secondaryNameServer }),
  });

  const ipPool = subnets.slice(0, 2).map(({ name, prefix }, index) => ({
    poolId: `pool-${index + 1}`,
    ipRange: `${prefix}.100-${prefix}.${purpose === 'office' ? 219 : 139}`,
    ...optionsFor(prefix, name === 'guests' ? 3600 : 86_400),
  }));
  const firstPrefix = subnets[0]?.prefix ?? '';
  const bound = machinesNear(on).filter(({ role }) => BOUND_MACHINES[purpose]?.includes(role));
  const staticBinding = bound.map(({ id, role }, index) => ({
    bindingId: `binding-${index + 1}`,
    vmId: id,
    vnicId: 1,
    ipAddress: `${firstPrefix}.${11 + index}`,
    hostname: role,
    ...optionsFor(firstPrefix, 86_400),
  }));
  return { enabled: true, staticBindings: { staticBinding }, ipPools: { ipPool }, logging: LOGGING_OFF };
}

export const dhcpFeature: EdgeFeature = {
  tag: 'dhcp',
  path: 'dhcp/config',
  service: 'dhcp',
  hasServer: true,
  access: 'operations',
  grammar: {
    enabled: withDefault(boolean, true),
    staticBindings: group({
      staticBinding: many(
        group({
          bindingId: anyText,
          vmId: required(such((value) => /^vm-\d+$/.test(value))),
          vnicId: required(between(0, 9)),
          ipAddress: required(such(isAddress)),
          hostname: anyText,
          ...options,
        }),
      ),
    }),
    ipPools: group({ ipPool: many(group({ poolId: anyText, ipRange: required(such(isAddressSpan)), ...options })) }),
    logging: loggingRule,
  },
  untouched: () => ({ enabled: false, staticBindings: '', ipPools: '', logging: LOGGING_OFF }),
  seed,
  accept,
  generatedRules: () => [
    {
      name: 'dhcp',
      source: { vnicGroupId: 'internal' },
      destination: { vnicGroupId: 'vse' },
      application: { service: { protocol: 'udp', port: 67 } },
    },
  ],
};

export const dhcpFeatures: EdgeFeature[] = [dhcpFeature];
