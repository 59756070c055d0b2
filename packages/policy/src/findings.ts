import { describeRule, type Packet, type RuleReference } from './policy.ts';

/** Most severe first. */
export const SEVERITIES = ['high', 'medium', 'low', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FINDING_KINDS = {
  shadowed: { label: 'Shadowed', severity: 'high' },
  'risky-service': { label: 'Risky service', severity: 'high' },
  'broken-reference': { label: 'Broken reference', severity: 'high' },
  'over-broad': { label: 'Over-broad', severity: 'medium' },
  redundant: { label: 'Redundant', severity: 'medium' },
  removable: { label: 'Removable', severity: 'low' },
  'no-hits': { label: 'No hits', severity: 'low' },
  'unused-object': { label: 'Unused object', severity: 'low' },
  'duplicate-object': { label: 'Duplicate object', severity: 'low' },
  undetermined: { label: 'Undetermined', severity: 'info' },
} as const satisfies Record<string, { label: string; severity: Severity }>;

export type FindingKind = keyof typeof FINDING_KINDS;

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
  objectId?: string | undefined;
  /** Whole sentences. */
  message: string;
  /** The rules that decide the packets in its place, in order. */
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
  return { kind, severity: FINDING_KINDS[kind].severity, ...about, message, responsible: [], ...details };
}

/** `a, b and c`, or `a, b, c and others`. */
export function inWords(items: string[], most = 3): string {
  const shown = items.length > most ? [...items.slice(0, most), 'others'] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function describeRules(rules: RuleReference[]): string {
  return inWords(rules.map(describeRule));
}
