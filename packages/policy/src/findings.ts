import { describeRule, type Packet, type RuleReference } from './policy.ts';

/** Most severe first. */
export const SEVERITIES = ['high', 'medium', 'low', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FINDING_KINDS = {
  shadowed: { label: 'Shadowed', severity: 'high' },
  'risky-service': { label: 'Risky service', severity: 'high' },
  'broken-reference': { label: 'Broken reference', severity: 'high' },
  bypassed: { label: 'Bypassed', severity: 'high' },
  'hidden-nat': { label: 'Hidden', severity: 'high' },
  'virtual-server-clash': { label: 'Port clash', severity: 'high' },
  'partly-hidden-nat': { label: 'Partly hidden', severity: 'medium' },
  'over-broad': { label: 'Over-broad', severity: 'medium' },
  redundant: { label: 'Redundant', severity: 'medium' },
  removable: { label: 'Removable', severity: 'low' },
  'no-hits': { label: 'No hits', severity: 'low' },
  'unused-object': { label: 'Unused object', severity: 'low' },
  'duplicate-object': { label: 'Duplicate object', severity: 'low' },
  undetermined: { label: 'Undetermined', severity: 'info' },
} as const satisfies Record<string, { label: string; severity: Severity }>;

export type FindingKind = keyof typeof FINDING_KINDS;

export const MAX_RESPONSIBLE = 20;

/** What to do about a deny rule that a generated rule goes round. */
export const BYPASS_REMEDY =
  'To have your rules decide first, set the priority of generated rules to “After your rules”, in the edge’s Settings under Auto-configuration.';

export interface Finding {
  kind: FindingKind;
  severity: Severity;
  /** Absent in findings about objects. */
  ruleId?: string | undefined;
  ruleName?: string | undefined;
  position?: number | undefined;
  /** Set when it is about a NAT rule, whose ids and positions are apart from the firewall's. */
  translates?: RuleReference['translates'];
  objectId?: string | undefined;
  /** Whole sentences. */
  message: string;
  /** The rules that decide the packets in its place, in order, but with one that covers it alone first. */
  responsible: RuleReference[];
  /** Set when more rules are responsible than are listed. */
  moreResponsible?: boolean | undefined;
  example?: Packet | undefined;
}

export function finding(
  kind: FindingKind,
  rule: RuleReference | undefined,
  message: string,
  details: Partial<Pick<Finding, 'objectId' | 'responsible' | 'moreResponsible' | 'example'>> = {},
): Finding {
  const about = rule && { ruleId: rule.id, ruleName: rule.name, position: rule.position };
  const list = rule?.translates && { translates: rule.translates };
  return { kind, severity: FINDING_KINDS[kind].severity, ...about, ...list, message, responsible: [], ...details };
}

/** The rule that a finding is about, if it is about one. */
export function ruleOf({ ruleId, ruleName, position, translates }: Finding): Omit<RuleReference, 'action'> | undefined {
  return ruleId === undefined ? undefined : { id: ruleId, name: ruleName, position, translates };
}

/** `a, b and c`, or `a, b, c and others`. */
export function inWords(items: string[], most = 3): string {
  const shown = items.length > most ? [...items.slice(0, most), 'others'] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function describeRules(rules: RuleReference[]): string {
  return inWords([...new Set(rules.map(describeRule))]);
}
