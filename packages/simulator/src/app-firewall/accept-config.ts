/** What the manager demands of a posted configuration. */
import { isAddressForm, isPortOrRange } from '../addresses.ts';
import type { Estate } from '../estate.ts';
import { anyText, boolean, conform, group, many, oneOf, required, such, withDefault } from '../grammar.ts';
import type { Grammar, Rule } from '../grammar.ts';
import { inventoryOf } from '../objects/inventory.ts';
import { GLOBAL_ROOT, isUsableIn, objectsOf } from '../objects/object-store.ts';
import { invalid } from '../refusal.ts';
import { findWire } from '../virtual-wires/fabric-seed.ts';
import { all, one, textsAt, type Node } from '../xml.ts';
import { nextRuleId } from './config-store.ts';
import type { Context } from './contexts.ts';

export const LAYER_TAGS = ['layer3FirewallRule', 'layer2FirewallRule'];

export const ETHERNET_PROTOCOLS = { IPv4: 2048, ARP: 2054, RARP: 32_821, IPv6: 34_525, LLDP: 35_020 };

const eachOf = (accepts: (entry: string) => boolean): Rule =>
  such((value) => value.split(',').every((entry) => accepts(entry.trim())));
const mayBeEmpty = (children: Grammar): Rule => ({ children, mayBeEmpty: true });

const address = many(group({ containerId: many(anyText), ipAddress: many(eachOf(isAddressForm)), exclude: boolean }));
const portInfo = eachOf(isPortOrRange);

const RULE: Grammar = {
  name: anyText,
  action: required(oneOf('allow', 'deny')),
  logged: withDefault(boolean, false),
  notes: { ...anyText, mayBeEmpty: true },
  source: mayBeEmpty({ address, portInfo }),
  destination: required(
    mayBeEmpty({ address, application: many(group({ applicationSetId: many(anyText), protocol: anyText, portInfo })) }),
  ),
};

const GRAMMAR: Grammar = {
  firewallConfiguration: required(
    group({
      layer3FirewallRule: many(group(RULE)),
      layer2FirewallRule: many(group({ ...RULE, protocol: oneOf(...Object.keys(ETHERNET_PROTOCOLS)) })),
    }),
  ),
};

function containersOf(rule: Node | undefined): string[] {
  return [...textsAt(rule, 'source/address/containerId'), ...textsAt(rule, 'destination/address/containerId')];
}

function servicesOf(rule: Node | undefined): string[] {
  return textsAt(rule, 'destination/application/applicationSetId');
}

function checkReferences(estate: Estate, { datacenterId }: Context, rule: Node, held: Node | undefined): void {
  // A forced delete leaves dead references, which a rule may keep.
  const kept = new Set([...containersOf(held), ...servicesOf(held)]);
  const isObject = (id: string, kinds: string[]): boolean => {
    const object = objectsOf(estate).get(id);
    return !!object && kinds.includes(object.kind) && isUsableIn(estate, object, datacenterId ?? GLOBAL_ROOT);
  };
  const inDatacenter = (id: string): boolean =>
    id === datacenterId ||
    (inventoryOf(estate).get(id) ?? findWire(estate, id) ?? { datacenterId: '' }).datacenterId === datacenterId;

  const setKind = rule.tag === 'layer3FirewallRule' ? 'ipset' : 'macset';
  const wrong = [
    ...containersOf(rule).filter((id) => !isObject(id, [setKind, 'securitygroup']) && !inDatacenter(id)),
    ...servicesOf(rule).filter((id) => !isObject(id, ['application', 'applicationgroup'])),
  ].find((id) => !kept.has(id));
  if (wrong !== undefined) throw invalid(`${wrong} is not valid in a ${rule.tag} of this context.`);
}

function checkLayer(tag: string, rules: Node[]): void {
  const precedences = rules.map(({ attributes }) => attributes?.precedence);
  if (precedences.at(-1) !== 'default' || precedences.slice(0, -1).some((precedence) => precedence !== 'none'))
    throw invalid(`There must be exactly one default ${tag}, after all those of precedence none.`);

  const last = rules.at(-1);
  const conditions = [...all(last, 'source'), ...all(last, 'destination')].flatMap(({ nodes }) => nodes);
  if (last?.attributes?.disabled === 'true' || conditions.length > 0 || one(last, 'protocol'))
    throw invalid(`The default ${tag} cannot be disabled or narrowed.`);
}

/** The rules to store, with ids for the new ones. `held` is the document that a GET gives now. */
export function acceptConfig(estate: Estate, context: Context, body: Node, held: Node): Node[] {
  conform(body, GRAMMAR, held);
  const config = one(body, 'firewallConfiguration');
  if (config?.attributes?.contextId !== context.id) throw invalid(`The contextId must be ${context.id}.`);

  for (const tag of LAYER_TAGS) {
    const rules = all(config, tag);
    const unused = new Map(all(held, `firewallConfiguration/${tag}`).map((rule) => [rule.attributes?.id, rule]));
    checkLayer(tag, rules);

    for (const rule of rules) {
      const { id, precedence, disabled = 'false' } = rule.attributes ?? {};
      const old = unused.get(id);
      if (!boolean.accepts?.(disabled)) throw invalid(`Invalid value '${disabled}' for disabled.`);
      if (id !== '0' && !unused.delete(id))
        throw invalid(`The rule id ${id} is unknown or repeated. A new rule has the id 0.`);
      if (precedence !== (old?.attributes?.precedence ?? 'none'))
        throw invalid(`The default ${tag} cannot be replaced.`);
      checkReferences(estate, context, rule, old);
    }
  }

  for (const { attributes } of config.nodes) if (attributes?.id === '0') attributes.id = String(nextRuleId(estate));
  return config.nodes;
}
