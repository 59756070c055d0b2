/** The manager writes its own rules anew after a change, so those in the data that is sent are out of date. */
import { sameValue } from '@parapet/model/schema/values';

import type { Endpoint, Listener, Policy, PolicyRule } from '../policy.ts';

const ANY: Endpoint = { objectIds: [], addresses: [], interfaceGroups: [], negated: false };

function ruleFor({ id, address, ports }: Listener): PolicyRule {
  return {
    id: `for ${id}`,
    name: 'loadBalancer',
    action: 'accept',
    enabled: true,
    generated: true,
    source: ANY,
    destination: { ...ANY, addresses: [address] },
    serviceIds: [],
    inlineServices: [{ protocol: 'tcp', port: ports.map(String), sourcePort: [] }],
    sourcePorts: [],
    matchTranslated: false,
  };
}

/** Whether it opens ports of the virtual server, and nothing else. */
function isFor({ destination, inlineServices }: PolicyRule, { address, ports }: Listener): boolean {
  const opened = inlineServices.flatMap(({ protocol, port }) => (protocol === 'tcp' ? port.map(Number) : [NaN]));
  return (
    sameValue(destination.addresses, [address]) && opened.length > 0 && opened.every((port) => ports.includes(port))
  );
}

/** The rule for what the edge itself sends stays on top, whatever the settings. */
function isForService({ source }: PolicyRule): boolean {
  return !sameValue(source.interfaceGroups, ['vse']);
}

function missingFrom(servers: Listener[], others: Listener[]): Listener[] {
  return servers.filter(
    ({ address, ports }) => !others.some((other) => other.address === address && sameValue(other.ports, ports)),
  );
}

/**
 * The new policy with the old one's generated rules, brought into line with its virtual servers and its setting for
 * them. What `after` does not know stays as it was. The rules of other services can be moved or dropped, not foreseen.
 */
export function regenerated(before: Policy, after: Policy): Policy {
  const { virtualServers = before.virtualServers, serviceRules = before.serviceRules } = after;
  if (!before.serviceRules) return { ...after, virtualServers };

  const had = before.serviceRules === 'off' ? [] : (before.virtualServers ?? []);
  const has = serviceRules === 'off' ? [] : (virtualServers ?? []);
  const gone = missingFrom(had, has);
  const trailing = serviceRules === 'low';
  const kept = before.rules.flatMap((rule) => {
    if (!rule.generated || gone.some((server) => isFor(rule, server))) return [];
    if (serviceRules === before.serviceRules || !isForService(rule)) return [rule];
    return serviceRules === 'off' ? [] : [{ ...rule, trailing }];
  });
  const generated = [...kept, ...missingFrom(has, had).map((server) => ({ ...ruleFor(server), trailing }))];

  const rules = [
    ...generated.filter((rule) => !rule.trailing),
    ...after.rules.filter((rule) => !rule.generated),
    ...generated.filter((rule) => rule.trailing),
  ];
  return { ...after, rules, virtualServers, serviceRules };
}
