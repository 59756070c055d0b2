import { isAddressForm, isPortOrRange } from '../addresses.ts';
import { changedItems } from '../edges/changed-items.ts';
import { isGenerated, type EdgeFeature, type OnEdge } from '../edges/edge-feature.ts';
import { configuredVnic } from '../edges/vnic-subnets.ts';
import { statePart, type Edge } from '../estate.ts';
import { anyText, between, boolean, group, many, oneOf, required, such, withDefault } from '../grammar.ts';
import { invalid } from '../refusal.ts';
import { all, drop, isEmpty, node, one, put, textAt, type Node } from '../xml.ts';
import { seedNatRules } from './nat-seed.ts';

const RULES = 'natRules/natRule';
const FIRST_ID = 196_609;
const PORT_PROTOCOLS = ['tcp', 'udp', 'udplite', 'sctp', 'dccp'];
const DNAT_ONLY = ['protocol', 'originalPort', 'translatedPort'];

const address = required(such((value) => value === 'any' || isAddressForm(value)));
const port = such((value) => value === 'any' || isPortOrRange(value));

const rule = group({
  ruleId: anyText,
  ruleType: oneOf('user'),
  ruleTag: between(65_537, 2 ** 31),
  action: required(oneOf('dnat', 'snat')),
  vnic: required(between(0, 9)),
  description: anyText,
  originalAddress: address,
  translatedAddress: address,
  enabled: withDefault(boolean, true),
  loggingEnabled: withDefault(boolean, false),
  protocol: oneOf('any', 'icmp', 'gre', 'esp', 'ah', ...PORT_PROTOCOLS),
  originalPort: port,
  translatedPort: port,
  icmpType: such((value) => /^[a-z-]+$/.test(value)),
});

/** Ids are never used again. */
const counterOf = statePart<Edge, { last: number }>(() => ({ last: FIRST_ID - 1 }));

/** A document may come back as it was read: with the generated rules, and with nothing in its list or a description. */
function passOver(body: Node, held: Node): void {
  for (const list of all(body, 'natRules')) {
    const changed = new Set(changedItems(list.nodes, all(held, RULES).filter(isGenerated)));
    list.nodes = list.nodes.filter((sent) => changed.has(sent));
    for (const sent of list.nodes) if (all(sent, 'description').every(isEmpty)) drop(sent, 'description');
  }
  body.nodes = body.nodes.filter((part) => part.tag !== 'natRules' || !isEmpty(part));
}

function checkTraffic(sent: Node): void {
  const given = (tag: string): boolean => (textAt(sent, tag) ?? 'any') !== 'any';
  if (textAt(sent, 'action') === 'snat') {
    const extra = [...DNAT_ONLY, 'icmpType'].find(given);
    if (extra) throw invalid(`An SNAT rule cannot have ${extra}.`);
  }
  for (const tag of DNAT_ONLY) if (!one(sent, tag)) put(sent, tag, 'any');

  const protocol = textAt(sent, 'protocol') ?? '';
  if ((given('originalPort') || given('translatedPort')) && !PORT_PROTOCOLS.includes(protocol)) {
    throw invalid(`Protocol ${protocol} has no ports.`);
  }
  if (protocol === 'icmp' ? !one(sent, 'icmpType') : given('icmpType')) {
    throw invalid('icmpType is required with protocol icmp, and allowed with no other.');
  }
}

function accept(body: Node, held: Node, { edge }: OnEdge): void {
  const heldRules = all(held, RULES);
  const heldById = new Map(
    heldRules.filter((known) => !isGenerated(known)).map((known) => [textAt(known, 'ruleId'), known]),
  );
  const counter = counterOf(edge);
  for (const known of heldRules) counter.last = Math.max(counter.last, Number(textAt(known, 'ruleId')) || 0);

  const tags = new Set<string | undefined>();
  const rules = all(body, RULES);
  for (const sent of rules) {
    const [id, tag, vnic] = ['ruleId', 'ruleTag', 'vnic'].map((name) => textAt(sent, name));
    const before = id === undefined ? undefined : heldById.get(id);
    if (id !== undefined && !heldById.delete(id)) {
      throw invalid(`NAT rule ${id} is not a user rule of this edge, or occurs twice.`);
    }
    if (vnic !== textAt(before, 'vnic')) configuredVnic(edge, vnic);
    checkTraffic(sent);

    if (Number(tag) > 131_072 && tag !== textAt(before, 'ruleTag')) {
      throw invalid(`ruleTag ${tag} is not from 65537 to 131072.`);
    }
    if (id === undefined) sent.nodes.unshift(node('ruleId', ++counter.last));
    if (tag === undefined) put(sent, 'ruleTag', textAt(sent, 'ruleId') ?? '');
    if (tags.has(textAt(sent, 'ruleTag'))) throw invalid(`ruleTag ${tag} is used twice.`);
    tags.add(textAt(sent, 'ruleTag'));
    put(sent, 'ruleType', 'user');
  }
  put(body, 'natRules', { natRule: [...heldRules.filter(isGenerated), ...rules] });
}

export const natFeature: EdgeFeature = {
  tag: 'nat',
  path: 'nat/config',
  service: 'nat',
  hasServer: false,
  access: 'security',
  grammar: { enabled: withDefault(boolean, true), natRules: group({ natRule: many(rule) }) },
  untouched: () => ({ enabled: true, natRules: '' }),
  seed: (blueprint) => ({
    enabled: true,
    natRules: {
      natRule: seedNatRules(blueprint).map((seeded, index) => ({
        ruleId: FIRST_ID + index,
        ruleTag: FIRST_ID + index,
        ruleType: 'user',
        ...seeded,
      })),
    },
  }),
  passOver,
  accept,
};

export const natFeatures: EdgeFeature[] = [natFeature];
