import { isAddressForm, isPortOrRange } from '../addresses.ts';
import { isGenerated, storedFeature, type EdgeFeature, type OnEdge } from '../edges/edge-feature.ts';
import { serviceFeatures } from '../edges/service-features.ts';
import {
  anyText,
  between,
  boolean,
  group,
  ignored,
  many,
  oneOf,
  required,
  such,
  withDefault,
  type Grammar,
} from '../grammar.ts';
import { isUsableIn, objectsOf } from '../objects/object-store.ts';
import { invalid } from '../refusal.ts';
import { all, node, one, put, textAt, textsAt, type Content, type Node } from '../xml.ts';
import { seedRules } from './firewall-seed.ts';

export const RULES = 'firewallRules/firewallRule';

const FIRST_ID = 131_073;
/** Generated rules of seeded edges take their ids from here up, fresh ones after every write. */
const FIRST_GENERATED_ID = 500_000;

const endpoint = group({
  groupingObjectId: many(anyText),
  vnicGroupId: many(such((value) => /^(vnic-index-\d|vse|internal|external)$/.test(value))),
  ipAddress: many(such(isAddressForm)),
  exclude: boolean,
});

const ruleGrammar: Grammar = {
  id: anyText,
  ruleType: oneOf('user'),
  ruleTag: between(1, 2 ** 31),
  name: anyText,
  description: anyText,
  source: endpoint,
  destination: endpoint,
  sourcePort: many(such((value) => value === 'any' || isPortOrRange(value))),
  application: group({ applicationId: many(anyText), service: many(ignored) }),
  action: required(oneOf('accept', 'deny', 'reject')),
  direction: oneOf('in', 'out'),
  matchTranslated: boolean,
  enabled: withDefault(boolean, true),
  loggingEnabled: withDefault(boolean, false),
};

/** Forms that only the successor product takes. An edge that was loaded from one keeps them. */
function refuseSuccessorForms(rule: Node): void {
  const literal = ['source/ipAddress', 'destination/ipAddress', 'application/service'].find((path) => one(rule, path));
  if (literal) throw invalid(`A rule cannot hold ${literal}. Create an IP set or a service and refer to it.`);
  if (one(rule, 'source/exclude') ?? one(rule, 'destination/exclude'))
    throw invalid('Element exclude is not expected.');
  if (textAt(rule, 'action') === 'reject') throw invalid("Invalid value 'reject' for action.");
}

export function referencesOf(rule: Node): { addresses: string[]; services: string[] } {
  return {
    addresses: [...textsAt(rule, 'source/groupingObjectId'), ...textsAt(rule, 'destination/groupingObjectId')],
    services: textsAt(rule, 'application/applicationId'),
  };
}

function checkReferences(rule: Node, before: Node | undefined, { estate, edge }: OnEdge): void {
  const held = before ? Object.values(referencesOf(before)).flat() : [];
  const check = (ids: string[], kinds: string[]): void => {
    for (const id of ids) {
      const object = objectsOf(estate).get(id);
      // A forced delete leaves a broken reference, and saved XML comes without its objects.
      if (!object && held.includes(id)) continue;
      if (!object || !kinds.includes(object.kind) || !isUsableIn(estate, object, edge.id)) {
        throw invalid(`Invalid grouping object ${id}: it does not exist or is not available on ${edge.id}.`);
      }
    }
  };
  const { addresses, services } = referencesOf(rule);
  check(addresses, ['ipset', 'securitygroup']);
  check(services, ['application', 'applicationgroup']);
}

function accept(body: Node, held: Node, on: OnEdge): void {
  const heldRules = all(held, RULES);
  const heldById = new Map(heldRules.filter((rule) => !isGenerated(rule)).map((rule) => [textAt(rule, 'id'), rule]));
  let lastId = heldRules.reduce((highest, rule) => Math.max(highest, Number(textAt(rule, 'id')) || 0), FIRST_ID);
  lastId = Math.max(lastId, on.edge.lastRuleId ?? 0);
  on.edge.firstAddedRuleId ??= lastId + 1;
  const tags = new Set<string | undefined>();

  const rules = all(body, RULES);
  for (const rule of rules) {
    const id = textAt(rule, 'id');
    const before = heldById.get(id);
    if (id !== undefined && !heldById.delete(id))
      throw invalid(`Rule ${id} is not a user rule of this edge, or occurs twice.`);
    if (!on.edge.loaded) refuseSuccessorForms(rule);
    checkReferences(rule, id === undefined ? undefined : before, on);

    const tag = textAt(rule, 'ruleTag');
    if (Number(tag) > 65_536 && tag !== textAt(before, 'ruleTag'))
      throw invalid(`ruleTag ${tag} is not from 1 to 65536.`);
    if (id === undefined) rule.nodes.unshift(node('id', ++lastId));
    if (tag === undefined) put(rule, 'ruleTag', textAt(rule, 'id') ?? '');
    if (tags.has(textAt(rule, 'ruleTag'))) throw invalid(`ruleTag ${tag} is used twice.`);
    tags.add(textAt(rule, 'ruleTag'));
    put(rule, 'ruleType', 'user');
  }
  on.edge.lastRuleId = lastId;

  if (!one(body, 'defaultPolicy')) put(body, 'defaultPolicy', { action: 'deny', loggingEnabled: false });
  const policy = textAt(body, 'defaultPolicy/action');
  if (policy === 'reject' && !on.edge.loaded) throw invalid("Invalid value 'reject' for action.");

  // Only a loaded edge stores generated rules. They stay as they were, and the last follows the default policy.
  const generated = structuredClone(heldRules.filter(isGenerated));
  const isHigh = (rule: Node): boolean => textAt(rule, 'ruleType') === 'internal_high';
  for (const rule of generated.filter((candidate) => textAt(candidate, 'ruleType') === 'default_policy')) {
    for (const tag of ['action', 'loggingEnabled']) put(rule, tag, textAt(body, `defaultPolicy/${tag}`) ?? '');
  }
  put(body, 'firewallRules', {
    firewallRule: [...generated.filter(isHigh), ...rules, ...generated.filter((rule) => !isHigh(rule))],
  });
}

function show(stored: Node, on: OnEdge): Node {
  const { config, loaded } = on.edge;
  if (loaded) return stored;

  let id = FIRST_GENERATED_ID + Number(textAt(config, 'version')) * 20;
  const generate = (ruleType: string, content: Content): Node =>
    node('firewallRule', {
      id: ++id,
      ruleTag: id,
      ruleType,
      action: 'accept',
      enabled: true,
      loggingEnabled: false,
      ...content,
    });

  const low = textAt(config, 'autoConfiguration/rulePriority') === 'low';
  const forServices = serviceFeatures.flatMap((feature) => {
    const document = storedFeature(feature, on);
    return textAt(document, 'enabled') === 'true' ? (feature.generatedRules?.(document, on) ?? []) : [];
  });
  const automatic = textAt(config, 'autoConfiguration/enabled') === 'false' ? [] : forServices;
  const serviceRules = automatic.map((content) => generate(low ? 'internal_low' : 'internal_high', content));

  const shown = { ...stored, nodes: [...stored.nodes] };
  put(shown, 'firewallRules', {
    firewallRule: [
      generate('internal_high', { name: 'firewall', description: 'firewall', source: { vnicGroupId: 'vse' } }),
      ...(low ? [...all(stored, RULES), ...serviceRules] : [...serviceRules, ...all(stored, RULES)]),
      generate('default_policy', {
        name: 'default rule for ingress traffic',
        action: textAt(stored, 'defaultPolicy/action'),
        loggingEnabled: textAt(stored, 'defaultPolicy/loggingEnabled'),
      }),
    ],
  });
  return shown;
}

const policyGrammar: Grammar = {
  action: withDefault(oneOf('accept', 'deny', 'reject'), 'deny'),
  loggingEnabled: withDefault(boolean, false),
};

export const firewallFeature: EdgeFeature = {
  tag: 'firewall',
  path: 'firewall/config',
  service: 'firewall',
  hasServer: false,
  access: 'security',
  grammar: {
    enabled: withDefault(boolean, true),
    defaultPolicy: group(policyGrammar),
    firewallRules: group({ firewallRule: many(group(ruleGrammar)) }),
  },
  untouched: () => ({ enabled: true, defaultPolicy: { action: 'deny', loggingEnabled: false }, firewallRules: '' }),
  seed: (blueprint, on) => ({
    enabled: true,
    defaultPolicy: {
      action: blueprint.purpose === 'dev' && blueprint.number % 2 === 0 ? 'accept' : 'deny',
      loggingEnabled: blueprint.purpose === 'pci',
    },
    firewallRules: {
      firewallRule: seedRules(blueprint, on).map((rule, index) => ({
        id: FIRST_ID + 1 + index,
        ruleTag: FIRST_ID + 1 + index,
        ruleType: 'user',
        ...rule,
      })),
    },
  }),
  accept,
  show,
};
