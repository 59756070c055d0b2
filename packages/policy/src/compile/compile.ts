import type { Budget } from '../budget.ts';
import { numbered, type Forwarding, type Policy, type PolicyRule, type RuleReference } from '../policy.ts';
import { span, unite } from '../space/ranges.ts';
import { RegionIndex } from '../space/region-index.ts';
import { EDGE_ITSELF, EVERYTHING, ICMP, regionOf, zoneOf, type Region } from '../space/region.ts';
import { Resolver, type Gap } from './resolver.ts';
import { ruleMatches } from './rule-regions.ts';
import { beforeDnat, mappingOf, type Match } from './translation.ts';

/** An enabled rule. Its clauses are those from `start` to before `end` in the policy's list. */
export interface CompiledRule {
  reference: RuleReference;
  /** Absent for the default rule. */
  written?: PolicyRule;
  logged: boolean;
  gaps: Gap[];
  clauses: Clause[];
  start: number;
  end: number;
}

export interface Clause extends Match {
  rule: CompiledRule;
}

export interface CompiledPolicy {
  policy: Policy;
  /** The default rule is the last. */
  rules: CompiledRule[];
  index: RegionIndex<Clause>;
  /** The packets that can occur: those on interfaces that exist. */
  possible: Region;
  /** True when every clause is sure. */
  resolved: boolean;
  resolver: Resolver;
  budget: Budget;
}

/** Without the NAT rules, the translated destination is a property of its own, which may be anything. */
function onTranslated({ region, sure }: Match): Match {
  const moved = { ...region, destination: EVERYTHING.destination, translatedDestination: region.destination };
  const icmp = region.protocol[0]?.first === ICMP;
  return { sure, region: icmp ? moved : { ...moved, port: EVERYTHING.port, translatedPort: region.port } };
}

export function possiblePackets({ interfaces }: Forwarding): Region {
  const zones = interfaces
    ? unite([...interfaces.flatMap((known) => span(zoneOf(known))), ...span(EDGE_ITSELF)])
    : span(0, EDGE_ITSELF);
  return regionOf({ ingress: zones, egress: zones });
}

export function compile(policy: Policy, budget: Budget): CompiledPolicy {
  const resolver = new Resolver(policy, budget);
  const dnat = policy.nat?.filter(({ action }) => action === 'dnat').map(mappingOf);
  const rules: CompiledRule[] = [];
  const clauses: Clause[] = [];

  const add = (rule: Pick<CompiledRule, 'reference' | 'written' | 'logged' | 'gaps'>, matches: Match[]): void => {
    const compiled: CompiledRule = {
      ...rule,
      clauses: [],
      start: clauses.length,
      end: clauses.length + matches.length,
    };
    budget.hold(compiled.end);
    compiled.clauses = matches.map(({ region, sure }) => ({ region, sure, rule: compiled }));
    for (const clause of compiled.clauses) clauses.push(clause);
    rules.push(compiled);
  };

  numbered(policy.rules).forEach(([written, reference]) => {
    if (!written.enabled) return;
    const { matches, gaps } = ruleMatches(written, resolver, policy.interfaces, budget);
    const arriving = written.matchTranslated
      ? matches.flatMap((match) => (dnat ? beforeDnat(match, dnat, budget) : onTranslated(match)))
      : matches;
    if (gaps.length === 0 && arriving.some(({ sure }) => !sure)) {
      gaps.push({ reason: 'It matches translated addresses, and a DNAT rule may or may not translate into them.' });
    }
    add({ reference, written, logged: written.logged === true, gaps }, arriving);
  });
  const reference = { id: policy.defaultRuleId, action: policy.defaultAction };
  add({ reference, logged: policy.defaultLogged === true, gaps: [] }, [{ region: EVERYTHING, sure: true }]);

  const index = new RegionIndex(clauses, budget);
  return { policy, rules, index, possible: possiblePackets(policy), resolved: clauses.every(isSure), resolver, budget };
}

/** The policy as packets meet it. */
export function inEffect(policy: Policy): Policy {
  return policy.enabled ? policy : { ...policy, rules: [], defaultAction: 'accept', nat: [] };
}

export function isSure(clause: Clause): boolean {
  return clause.sure;
}
