/** NAT opens nothing in the firewall. This works out the rule that would let a NAT rule's traffic through. */
import { blank } from '../../schema/complete.ts';
import { sameValue } from '../../schema/values.ts';
import { firewallRuleSchema, type FirewallRule, type RuleEndpoint } from '../firewall/firewall-schema.ts';
import { idForAddress, idForService } from '../objects/typed-objects.ts';
import type { VisibleObjects } from '../objects/visible-objects.ts';
import { describeNatRule, type NatRule } from './nat-schema.ts';

function endpoint(values: Partial<RuleEndpoint>): RuleEndpoint {
  return { groupingObjectId: [], vnicGroupId: [], ipAddress: [], ...values };
}

/** No ids for “any”, and nothing at all for text that no object can stand for. */
function idsFor(text: string, find: (text: string) => string | undefined): string[] | undefined {
  if (text === 'any') return [];
  const id = find(text);
  return id === undefined ? undefined : [id];
}

/**
 * The firewall sees traffic as it is before NAT, so the rule names the original address and port.
 * There is none where it would have to be wider than the NAT rule.
 */
export function matchingFirewallRule(rule: NatRule, objects: VisibleObjects): FirewallRule | undefined {
  const detail = rule.protocol === 'icmp' ? (rule.icmpType ?? 'any') : rule.originalPort;
  const service = rule.protocol === 'any' && detail === 'any' ? 'any' : `${rule.protocol}/${detail}`;
  const groupingObjectId = idsFor(rule.originalAddress, (text) => idForAddress(text, objects));
  const applicationId = idsFor(service, (text) => idForService(text, objects));
  if (!groupingObjectId || !applicationId || rule.vnic === undefined) return undefined;

  const [address, vnic] = [endpoint({ groupingObjectId }), endpoint({ vnicGroupId: [`vnic-index-${rule.vnic}`] })];
  return blank(firewallRuleSchema, {
    name: (rule.description || describeNatRule(rule)).replaceAll(/\s+/g, ' ').slice(0, 255),
    description: `For ${describeNatRule(rule)}`,
    source: rule.action === 'dnat' ? vnic : address,
    destination: rule.action === 'dnat' ? address : vnic,
    application: { applicationId, service: [] },
    action: 'accept',
    enabled: rule.enabled,
  });
}

/** Whether two rules do the same to the same traffic. */
export function sameEffect(left: FirewallRule, right: FirewallRule): boolean {
  const parts = ['source', 'destination', 'application', 'action', 'direction', 'matchTranslated', 'enabled'] as const;
  return parts.every((part) => sameValue(left[part], right[part]));
}
