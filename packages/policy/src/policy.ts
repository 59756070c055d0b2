/** What analysis, trace and impact take and give. All of it is plain data, so it can be posted to a worker. */
import type { AddressRange } from '@parapet/model/network/addresses';
import type { InlineService } from '@parapet/model/resources/firewall/firewall-schema';
import type { SecurityGroup } from '@parapet/model/resources/objects/security-group';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';

/** `unknown` is an action that this version of Parapet has no meaning for. */
export type Action = 'accept' | 'deny' | 'unknown';

/** One side of a rule: the union of all that it lists, or any if it lists nothing. */
export interface Endpoint {
  objectIds: string[];
  addresses: string[];
  /** `vnic-index-N`, `internal`, `external` or `vse`. */
  interfaceGroups: string[];
  negated: boolean;
}

export interface PolicyRule {
  id: string;
  name?: string | undefined;
  action: Action;
  enabled: boolean;
  /** The manager's own rule. It decides packets like any other, but gets no findings. */
  generated: boolean;
  /** A generated rule that the manager keeps below the user's. */
  trailing?: boolean | undefined;
  source: Endpoint;
  destination: Endpoint;
  serviceIds: string[];
  inlineServices: InlineService[];
  sourcePorts: string[];
  direction?: string | undefined;
  matchTranslated: boolean;
  logged?: boolean | undefined;
  /** Parts of the rule whose meaning is not known, in words. Such a rule may match any packet. */
  unreadable?: string[];
}

export interface PolicyInterface {
  index: number;
  name: string;
  uplink: boolean;
  connected: boolean;
  addresses: number[];
  subnets: AddressRange[];
}

/** An enabled NAT rule, with its values as the manager writes them. */
export interface Translation {
  id: string;
  name?: string | undefined;
  /** As in `RuleReference`, over DNAT and SNAT together. */
  position?: number | undefined;
  generated?: boolean | undefined;
  action: string;
  vnic?: number | undefined;
  originalAddress?: string | undefined;
  translatedAddress?: string | undefined;
  protocol?: string | undefined;
  originalPort?: string | undefined;
  translatedPort?: string | undefined;
  icmpType?: string | undefined;
}

/** A virtual server that answers, with its TCP ports. */
export interface Listener {
  id: string;
  name: string;
  address: string;
  ports: number[];
}

export interface PolicyRoute {
  network: string;
  nextHop?: string | undefined;
  vnic?: number | undefined;
}

export type ObjectKind = 'ipSets' | 'services' | 'serviceGroups';

export interface Policy {
  /** A firewall that is off passes everything, and does no NAT. */
  enabled: boolean;
  /** In order, without the default rule. */
  rules: PolicyRule[];
  defaultAction: Action;
  defaultRuleId: string;
  defaultLogged?: boolean | undefined;
  /** It filters within a datacenter, so a default of accept does not by itself open anything to the outside. */
  internal?: boolean | undefined;
  objects: VisibleObjects;
  /** A group resolves as far as it holds IP sets. */
  securityGroups?: SecurityGroup[] | undefined;
  /** The names of VMs and other things that rules can name, by id. */
  names?: Map<string, string> | undefined;
  /** Kinds of object that were not read at all, so that a missing one is no broken reference. */
  unlisted?: ObjectKind[] | undefined;
  /** Objects of this scope can be used nowhere else, so those that no rule names are unused. */
  scopeId?: string | undefined;
  /** The interfaces in use. This and all that follow are absent when they are not known. */
  interfaces?: PolicyInterface[] | undefined;
  nat?: Translation[] | undefined;
  routes?: PolicyRoute[] | undefined;
  virtualServers?: Listener[] | undefined;
  /** Where the manager puts the rules that the edge's services need: before the user's, after them, or nowhere. */
  serviceRules?: 'high' | 'low' | 'off' | undefined;
}

export type Forwarding = Pick<Policy, 'interfaces' | 'nat' | 'virtualServers'>;

/** The id of the default rule, where the manager gave it none. */
export const DEFAULT_RULE_ID = 'default';

export interface RuleReference {
  id: string;
  name?: string | undefined;
  action: Action;
  /** Counted from 1 over the user's rules, as tables number them. Generated rules and the default rule have none. */
  position?: number | undefined;
  generated?: boolean | undefined;
  /** Set when it is no firewall rule. It then gives no verdict, so its action is `unknown`. */
  translates?: 'dnat' | 'snat' | 'virtual-server' | undefined;
}

/** Each rule with the reference by which findings, traces and impacts name it. */
export function numbered(rules: PolicyRule[]): [PolicyRule, RuleReference][] {
  let position = 0;
  return rules.map((rule) => {
    const { id, name, action, generated } = rule;
    return [rule, generated ? { id, name, action, generated } : { id, name, action, position: ++position }];
  });
}

/** `rule 4 “web”`, `rule 4`, `the generated rule “ipsec”`, `the default rule`, `NAT rule 2` or a virtual server. */
export function describeRule({ name, position, generated, translates }: Omit<RuleReference, 'id' | 'action'>): string {
  if (translates === 'virtual-server') return `the virtual server “${name}”`;
  const noun = translates ? 'NAT rule' : 'rule';
  if (generated) return name ? `the generated ${noun} “${name}”` : `a generated ${noun}`;
  return position === undefined ? 'the default rule' : `${noun} ${position}${name ? ` “${name}”` : ''}`;
}

/** One packet. The optional parts are given only where they matter. */
export interface Packet {
  /** `tcp`, `udp`, `icmp`, another name, or an IP protocol number. */
  protocol: string;
  source: string;
  destination: string;
  sourcePort?: number | undefined;
  port?: number | undefined;
  icmpType?: number | undefined;
  /** The names of the interfaces on which it arrives and leaves. */
  arrivesOn?: string | undefined;
  leavesOn?: string | undefined;
  direction?: 'in' | 'out' | undefined;
  translatedDestination?: string | undefined;
  translatedPort?: number | undefined;
}

export function actionOf(word: string | undefined): Action {
  if (/^(accept|allow)$/i.test(word ?? '')) return 'accept';
  return /^(deny|block|reject)$/i.test(word ?? '') ? 'deny' : 'unknown';
}
