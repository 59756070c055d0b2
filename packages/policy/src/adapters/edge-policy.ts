import { parseAddress } from '@parapet/model/network/addresses';
import { isInUse, ownAddresses, subnetOf, vnicName, type Vnic } from '@parapet/model/resources/edges/vnic';
import { isGenerated } from '@parapet/model/resources/firewall/firewall-schema';
import type { Firewall, FirewallRule, RuleEndpoint } from '@parapet/model/resources/firewall/firewall-schema';
import type { Nat } from '@parapet/model/resources/nat/nat-schema';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import type { Routing } from '@parapet/model/resources/routing/routing';

import { actionOf, DEFAULT_RULE_ID } from '../policy.ts';
import type { Endpoint, Policy, PolicyInterface, PolicyRoute, PolicyRule, Translation } from '../policy.ts';

/** What is left out counts as not known. A trace needs all but `edgeId`. */
export interface EdgeParts {
  /** Published or a draft. */
  firewall: Firewall;
  objects: VisibleObjects;
  vnics?: Vnic[] | undefined;
  nat?: Nat | undefined;
  routing?: Routing | undefined;
  /** With it, the edge's own objects are checked for being unused or duplicates. */
  edgeId?: string | undefined;
}

function endpointOf({ groupingObjectId, ipAddress, vnicGroupId, exclude }: RuleEndpoint): Endpoint {
  return { objectIds: groupingObjectId, addresses: ipAddress, interfaceGroups: vnicGroupId, negated: exclude === true };
}

function ruleOf(rule: FirewallRule, at: number): PolicyRule {
  return {
    id: rule.id || `#${at + 1}`,
    name: rule.name,
    action: actionOf(rule.action),
    enabled: rule.enabled,
    generated: isGenerated(rule),
    source: endpointOf(rule.source),
    destination: endpointOf(rule.destination),
    serviceIds: rule.application.applicationId,
    inlineServices: rule.application.service,
    sourcePorts: rule.sourcePort,
    direction: rule.direction,
    matchTranslated: rule.matchTranslated,
  };
}

function interfaceOf(vnic: Vnic): PolicyInterface {
  return {
    index: vnic.index,
    name: vnicName(vnic),
    uplink: vnic.type === 'uplink',
    connected: vnic.isConnected,
    addresses: ownAddresses([vnic]).flatMap((address) => parseAddress(address) ?? []),
    subnets: vnic.addressGroups.flatMap((group) => subnetOf(group) ?? []),
  };
}

function translationsOf({ enabled, natRules }: Nat): Translation[] {
  return natRules.flatMap((rule, at) =>
    enabled && rule.enabled ? [{ ...rule, id: rule.ruleId || `#${at + 1}`, name: rule.description }] : [],
  );
}

function routesOf({ enabled, staticRoutes, defaultRoute }: Routing): PolicyRoute[] {
  const last = defaultRoute && { network: '0.0.0.0/0', nextHop: defaultRoute.gatewayAddress, vnic: defaultRoute.vnic };
  return enabled ? [...staticRoutes, ...(last?.nextHop ? [last] : [])] : [];
}

function mirrorsDefaultPolicy(rule: FirewallRule): boolean {
  return rule.ruleType === 'default_policy';
}

/** The manager repeats the default policy as a last rule. Only its id is used, as a draft leaves its action behind. */
export function edgePolicy({ firewall, objects, vnics, nat, routing, edgeId }: EdgeParts): Policy {
  return {
    enabled: firewall.enabled,
    rules: firewall.firewallRules.filter((rule) => !mirrorsDefaultPolicy(rule)).map(ruleOf),
    defaultAction: actionOf(firewall.defaultPolicy.action),
    defaultRuleId: firewall.firewallRules.find(mirrorsDefaultPolicy)?.id ?? DEFAULT_RULE_ID,
    objects,
    scopeId: edgeId,
    interfaces: vnics?.filter(isInUse).map(interfaceOf),
    nat: nat && translationsOf(nat),
    routes: routing && routesOf(routing),
  };
}
