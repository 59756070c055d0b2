import { compile, type CompiledRule } from '../compile/compile.ts';
import type { Budget } from '../budget.ts';
import { mappingOf, type Mapping } from '../compile/translation.ts';
import { describeAddresses, describeNumbers } from '../describe.ts';
import { describeRules } from '../findings.ts';
import { describeRule, type Policy, type RuleReference } from '../policy.ts';
import { encloses, overlaps, type Region } from '../space/region.ts';
import type { Route } from './route-table.ts';

export interface TraceStep {
  stage: 'interface' | 'dnat' | 'firewall' | 'route' | 'snat';
  /** `skipped` is a NAT step that no rule matched. A trace ends at the first `stopped` or `undetermined`. */
  outcome: 'passed' | 'translated' | 'skipped' | 'stopped' | 'undetermined';
  /** Whole sentences. */
  summary: string;
  /** The deciding firewall or NAT rule. */
  ruleId?: string | undefined;
  /** Earlier firewall rules that may match, but cannot be resolved. */
  unresolved?: RuleReference[] | undefined;
  /** The interface, in the interface and route steps. */
  vnic?: number | undefined;
  /** What NAT makes of the address and the port. A range is a pool. */
  address?: string | undefined;
  port?: string | undefined;
}

export function natStep(stage: 'dnat' | 'snat', policy: Policy, packet: Region): [TraceStep, Mapping?] {
  const label = stage.toUpperCase();
  if (!policy.enabled) return [{ stage, outcome: 'skipped', summary: 'NAT does not run while the firewall is off.' }];
  if (!policy.nat) return [{ stage, outcome: 'undetermined', summary: 'The NAT rules are not known.' }];

  const mapping = policy.nat
    .filter(({ action }) => action === stage)
    .map(mappingOf)
    .find(({ region }) => overlaps(region, packet));
  if (!mapping) return [{ stage, outcome: 'skipped', summary: `No ${label} rule matches.` }];

  const { id: ruleId, name, originalAddress } = mapping.rule;
  const rule = `The ${label} rule ${name ? `“${name}”` : `for ${originalAddress ?? 'any'}`}`;
  if (!mapping.readable) {
    return [
      { stage, outcome: 'undetermined', ruleId, summary: `${rule} may match, but holds a value that cannot be read.` },
    ];
  }

  const address = mapping.address?.map(describeAddresses).join();
  const port = mapping.port?.map(describeNumbers).join();
  const side = stage === 'dnat' ? 'destination' : 'source';
  const changes = [address && `the ${side} to ${address}`, port && `the port to ${port}`].filter(Boolean);
  const summary = `${rule} changes ${changes.join(' and ') || 'nothing'}.`;
  return [{ stage, outcome: 'translated', ruleId, summary, address, port }, mapping];
}

export function firewallStep(policy: Policy, packet: Region, budget: Budget): TraceStep {
  const stage = 'firewall';
  if (!policy.enabled) return { stage, outcome: 'passed', summary: 'The firewall is off, so everything passes.' };

  // The packet carries its translated destination, so the rules need no NAT folded into them.
  const { index } = compile({ ...policy, nat: undefined }, budget);
  const doubtful = new Set<CompiledRule>();
  for (const { rule, region, sure } of index.meeting(packet, 0, index.items.length, () => true)) {
    if (!sure || !encloses(region, packet)) {
      doubtful.add(rule);
      continue;
    }
    doubtful.delete(rule);

    const { action, id: ruleId } = rule.reference;
    const unresolved = [...doubtful].map(({ reference }) => reference);
    const verdict = `${action === 'accept' ? 'accepted' : 'denied'} by ${describeRule(rule.reference)}`;
    if (action === 'unknown') break;
    if (unresolved.some((other) => other.action !== action)) {
      const summary = `Whether ${describeRules(unresolved)} would match cannot be told. If not, it is ${verdict}.`;
      return { stage, outcome: 'undetermined', summary, unresolved };
    }
    const caveat = unresolved.length > 0 ? `, unless ${describeRules(unresolved)} did the same first` : '';
    return {
      stage,
      outcome: action === 'accept' ? 'passed' : 'stopped',
      summary: `It is ${verdict}${caveat}.`,
      ruleId,
      unresolved,
    };
  }
  return { stage, outcome: 'undetermined', summary: 'The default action is neither to accept nor to deny.' };
}

export function routeStep(route: Route | 'several' | undefined, { routes }: Policy): TraceStep {
  const stage = 'route';
  if (route === 'several') {
    return { stage, outcome: 'undetermined', summary: 'The route depends on which address of the pool is chosen.' };
  }
  if (!route) {
    return routes
      ? { stage, outcome: 'stopped', summary: 'No route leads to the destination, and there is no default route.' }
      : { stage, outcome: 'undetermined', summary: 'The static routes are not known.' };
  }
  const summary = route.via
    ? `It leaves on ${route.via.name}, by ${route.description}.`
    : `It is for the edge itself: the destination is ${route.description}.`;
  return { stage, outcome: 'passed', summary, vnic: route.via?.index };
}
