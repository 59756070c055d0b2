import type { Estate } from '../estate.ts';
import { inventoryOf } from '../objects/inventory.ts';
import { GLOBAL_ROOT, objectsIn } from '../objects/object-store.ts';
import { node, type Content, type Node } from '../xml.ts';
import type { Context } from './contexts.ts';

export const DEFAULT_RULE_IDS = { layer3FirewallRule: 1001, layer2FirewallRule: 1002 };

interface SeedRule {
  id: number;
  name: string;
  action: 'allow' | 'deny';
  /** Names. A `!` in front of the first negates them all. */
  from?: string[];
  to?: string[];
  service?: string[];
  logged?: boolean;
  disabled?: boolean;
  notes?: string;
  layer2?: boolean;
}

const TIERS = ['web-tier', 'app-tier', 'db-tier'];

const DATACENTER_RULES: SeedRule[] = [
  { id: 1010, name: 'Block known threats', action: 'deny', from: ['threat-blocklist'], logged: true },
  { id: 1011, name: 'Admin access', action: 'allow', from: ['jump-hosts'], service: ['SSH', 'RDP'], logged: true },
  { id: 1012, name: 'Monitoring', action: 'allow', from: ['monitoring'], to: TIERS, service: ['Monitoring'] },
  { id: 1013, name: 'Name lookups', action: 'allow', to: ['dns-servers'], service: ['DNS'] },
  { id: 1014, name: 'Shop traffic', action: 'allow', to: ['web-tier'], service: ['Web'] },
  { id: 1015, name: 'Web to app', action: 'allow', from: ['web-tier'], to: ['app-tier'], service: ['Tomcat'] },
  {
    id: 1016,
    name: 'Only app reaches db',
    action: 'deny',
    from: ['!app-tier', 'db-tier'],
    to: ['db-tier'],
    logged: true,
    notes: 'Required by the card audit',
  },
  { id: 1017, name: 'Database', action: 'allow', to: ['db-tier'], service: ['PostgreSQL'] },
  {
    id: 1018,
    name: 'Legacy reports',
    action: 'allow',
    from: ['corporate-networks'],
    to: ['app-tier'],
    service: ['HTTP'],
    disabled: true,
  },
  { id: 1019, name: 'No IPv6 from kiosks', action: 'deny', from: ['kiosks'], layer2: true },
];

const LAB_RULES: SeedRule[] = [{ id: 1030, name: 'Lab stays off production', action: 'deny', to: TIERS, logged: true }];

export function defaultRule(tag: string, id: number, action = 'allow'): Node {
  const source = tag === 'layer3FirewallRule' ? '' : undefined;
  const flags = { '@id': id, '@precedence': 'default', '@disabled': false };
  return node(tag, { ...flags, action, logged: action === 'deny', source, destination: '' });
}

function ruleNode(rule: SeedRule, idOf: (name: string) => string | undefined): Node {
  const { id, name, action, from, to, service, logged = false, disabled = false, notes, layer2 } = rule;
  const idsOf = (names: string[]): string[] => names.flatMap((one) => idOf(one.replace('!', '')) ?? []);
  const address = (names: string[] | undefined): Content | undefined =>
    names && { '@exclude': names[0]?.startsWith('!'), containerId: idsOf(names) };

  return node(layer2 ? 'layer2FirewallRule' : 'layer3FirewallRule', {
    '@id': id,
    '@precedence': 'none',
    '@disabled': disabled,
    name,
    action,
    logged,
    notes,
    source: { address: address(from) },
    destination: { address: address(to), application: service && { applicationSetId: idsOf(service) } },
    protocol: layer2 ? 'IPv6' : undefined,
  });
}

/** The rules of each version that a context has had, oldest first. */
export function seedVersions(estate: Estate, { id, datacenterId = '' }: Context): Node[][] {
  const objects = [...objectsIn(estate, datacenterId), ...objectsIn(estate, GLOBAL_ROOT)];
  const idOf = (name: string): string | undefined => objects.find((object) => object.name === name)?.id;

  const version = (rules: SeedRule[], action?: string): Node[] => [
    ...rules.filter(({ layer2 }) => !layer2).map((rule) => ruleNode(rule, idOf)),
    defaultRule('layer3FirewallRule', DEFAULT_RULE_IDS.layer3FirewallRule, action),
    ...rules.filter(({ layer2 }) => layer2).map((rule) => ruleNode(rule, idOf)),
    defaultRule('layer2FirewallRule', DEFAULT_RULE_IDS.layer2FirewallRule),
  ];

  if (!idOf('web-tier')) return [version([])];
  if (id === datacenterId) {
    const earlier = DATACENTER_RULES.filter((rule) => rule.id !== 1016 && rule.id !== 1019);
    return [version([]), version(earlier), version(DATACENTER_RULES, 'deny')];
  }
  return inventoryOf(estate).get(id)?.name === 'lon-lab' ? [version([]), version(LAB_RULES)] : [version([])];
}
