import { parseAddress } from '@parapet/model/network/addresses';
import type { Edge, Listeners } from '@parapet/model/resources/edges/edge';
import { isInUse, ownAddresses, subnetOf, vnicName, type Vnic } from '@parapet/model/resources/edges/vnic';
import { followsUserRules, isGenerated } from '@parapet/model/resources/firewall/firewall-schema';
import type { Firewall, FirewallRule, RuleEndpoint } from '@parapet/model/resources/firewall/firewall-schema';
import { portOf } from '@parapet/model/resources/load-balancer/load-balancer-schema';
import type { Nat } from '@parapet/model/resources/nat/nat-schema';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import type { Routing } from '@parapet/model/resources/routing/routing';

import { actionOf, DEFAULT_RULE_ID } from '../policy.ts';
import type {
  Endpoint,
  Forwarding,
  Listener,
  Policy,
  PolicyInterface,
  PolicyRoute,
  PolicyRule,
  Translation,
} from '../policy.ts';

/** What is left out counts as not known. A trace needs `vnics`, `nat` and `routing`. */
export interface EdgeParts {
  /** Published or a draft. */
  firewall: Firewall;
  objects: VisibleObjects;
  vnics?: Vnic[] | undefined;
  nat?: Nat | undefined;
  routing?: Routing | undefined;
  /** With it, DNAT rules are held against virtual servers, and an impact follows the rules generated for them. */
  loadBalancer?: Listeners | undefined;
  /** An impact needs it to tell which rules the manager will generate, and where. */
  autoConfiguration?: Edge['autoConfiguration'] | undefined;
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
    trailing: followsUserRules(rule),
    source: endpointOf(rule.source),
    destination: endpointOf(rule.destination),
    serviceIds: rule.application.applicationId,
    inlineServices: rule.application.service,
    sourcePorts: rule.sourcePort,
    direction: rule.direction,
    matchTranslated: rule.matchTranslated,
    logged: rule.loggingEnabled,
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
  let position = 0;
  return natRules.flatMap((rule, at) => {
    const place = isGenerated(rule) ? { generated: true } : { position: ++position };
    const id = rule.ruleId || `#${at + 1}`;
    return enabled && rule.enabled ? [{ ...rule, ...place, id, name: rule.description }] : [];
  });
}

function listenersOf({ enabled, virtualServer }: Listeners): Listener[] {
  return virtualServer
    .filter((server) => enabled && server.enabled)
    .map(({ id, name, ipAddress, applicationProfile }) => ({
      id: id ?? name,
      name,
      address: ipAddress,
      ports: applicationProfile.flatMap((profile) => portOf(profile) ?? []),
    }))
    .filter(({ address, ports }) => parseAddress(address) !== undefined && ports.length > 0);
}

function serviceRulesOf({ enabled, rulePriority }: Edge['autoConfiguration']): Policy['serviceRules'] {
  if (!enabled) return 'off';
  return rulePriority === 'low' ? 'low' : 'high';
}

/** The parts of a policy that say where packets go. */
export function edgeForwarding({
  vnics,
  nat,
  loadBalancer,
}: Pick<EdgeParts, 'vnics' | 'nat' | 'loadBalancer'>): Forwarding {
  return {
    interfaces: vnics?.filter(isInUse).map(interfaceOf),
    nat: nat && translationsOf(nat),
    virtualServers: loadBalancer && listenersOf(loadBalancer),
  };
}

function routesOf({ enabled, staticRoutes, defaultRoute }: Routing): PolicyRoute[] {
  const last = defaultRoute && { network: '0.0.0.0/0', nextHop: defaultRoute.gatewayAddress, vnic: defaultRoute.vnic };
  return enabled ? [...staticRoutes, ...(last?.nextHop ? [last] : [])] : [];
}

function mirrorsDefaultPolicy(rule: FirewallRule): boolean {
  return rule.ruleType === 'default_policy';
}

/** The manager repeats the default policy as a last rule. Only its id is used, as a draft leaves its action behind. */
export function edgePolicy(parts: EdgeParts): Policy {
  const { firewall, objects, routing, autoConfiguration, edgeId } = parts;
  return {
    enabled: firewall.enabled,
    rules: firewall.firewallRules.filter((rule) => !mirrorsDefaultPolicy(rule)).map(ruleOf),
    defaultAction: actionOf(firewall.defaultPolicy.action),
    defaultRuleId: firewall.firewallRules.find(mirrorsDefaultPolicy)?.id ?? DEFAULT_RULE_ID,
    defaultLogged: firewall.defaultPolicy.loggingEnabled,
    objects,
    scopeId: edgeId,
    ...edgeForwarding(parts),
    serviceRules: autoConfiguration && serviceRulesOf(autoConfiguration),
    routes: routing && routesOf(routing),
  };
}
