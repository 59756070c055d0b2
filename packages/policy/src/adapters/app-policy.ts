import { isDefaultRule, isNegated } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import type { AppAddress, AppFirewall, AppRule } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import type { Candidate, SecurityGroup } from '@parapet/model/resources/objects/security-group';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';

import { actionOf, DEFAULT_RULE_ID, type Endpoint, type Policy, type PolicyRule } from '../policy.ts';

export interface AppParts {
  /** Published or a draft. */
  firewall: AppFirewall;
  objects: VisibleObjects & { securityGroups?: SecurityGroup[]; inventory?: Candidate[] };
}

function endpointOf(addresses: AppAddress[]): Endpoint {
  return {
    objectIds: addresses.flatMap(({ containerId }) => containerId),
    addresses: addresses.flatMap(({ ipAddress }) => ipAddress),
    interfaceGroups: [],
    negated: addresses.some(isNegated),
  };
}

function isPartlyNegated(addresses: AppAddress[]): boolean {
  return addresses.some(isNegated) && !addresses.every(isNegated);
}

function ruleOf({ id, name, action, disabled, logged, source, destination }: AppRule, at: number): PolicyRule {
  const mixed = isPartlyNegated(source.address) || isPartlyNegated(destination.address);
  return {
    // The manager takes 0 for "new", so several rules may have it.
    id: id && id !== '0' ? id : `#${at + 1}`,
    name,
    action: actionOf(action),
    enabled: !disabled,
    generated: false,
    source: endpointOf(source.address),
    destination: endpointOf(destination.address),
    serviceIds: destination.application.flatMap(({ applicationSetId }) => applicationSetId),
    inlineServices: destination.application.flatMap(({ protocol, portInfo }) =>
      protocol || portInfo ? [{ protocol, port: portInfo ? [portInfo] : [], sourcePort: [] }] : [],
    ),
    sourcePorts: source.portInfo ? [source.portInfo] : [],
    matchTranslated: false,
    logged,
    ...(mixed && { unreadable: ['One side has both negated and plain addresses.'] }),
  };
}

/** The layer 3 rules of one context. Without a default rule, what becomes of unmatched packets is not known. */
export function appPolicy({ firewall, objects }: AppParts): Policy {
  const { ipSets, services, serviceGroups, complete, securityGroups = [], inventory = [] } = objects;
  const last = firewall.layer3FirewallRule.findLast(isDefaultRule);
  const named = [...securityGroups.flatMap(({ member }) => member), ...inventory];

  return {
    enabled: true,
    rules: firewall.layer3FirewallRule.filter((rule) => rule !== last).map(ruleOf),
    defaultAction: actionOf(last?.action),
    defaultRuleId: last?.id ?? DEFAULT_RULE_ID,
    defaultLogged: last?.logged,
    internal: true,
    objects: { ipSets, services, serviceGroups, complete },
    securityGroups,
    names: new Map(named.map(({ objectId, name }) => [objectId, name ?? objectId])),
    nat: [],
  };
}
