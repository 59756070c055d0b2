import { splitValues } from '@parapet/model/network/addresses';
import {
  APP_ACTIONS,
  appRuleTitle,
  describeInlineApplication,
  isNegated,
  type AppAddress,
  type AppFirewall,
  type AppRule,
} from '@parapet/model/resources/app-firewall/app-firewall-schema';
import {
  describeInlineService,
  type FirewallRule,
  type RuleEndpoint,
} from '@parapet/model/resources/firewall/firewall-schema';
import { capitalise } from '@parapet/model/schema/shape';

import { linkTo, listed, type Entry, type Phrase } from './entry.ts';

function summary(enabled: boolean, action: string, source: Phrase, destination: Phrase, service: Phrase): Phrase {
  return [enabled ? '' : 'Disabled: ', `${action} `, ...source, ' → ', ...destination, ' on ', ...service];
}

function edgeSide({ groupingObjectId, ipAddress, vnicGroupId, exclude }: RuleEndpoint): Phrase {
  return listed(groupingObjectId, [...ipAddress, ...vnicGroupId], exclude);
}

export function firewallRuleEntry(edgePath: string, rule: FirewallRule): Entry {
  const { id, source, destination, application } = rule;
  const service = listed(application.applicationId, application.service.map(describeInlineService));
  return {
    kind: 'firewall-rule',
    id,
    title: rule.name || `Rule ${id}`,
    detail: summary(rule.enabled, capitalise(rule.action), edgeSide(source), edgeSide(destination), service),
    link: linkTo(`${edgePath}/firewall`, { show: id }),
    words: [rule.description, String(rule.ruleTag) === id ? undefined : rule.ruleTag],
    addresses: [...source.ipAddress, ...destination.ipAddress],
    ports: [
      { protocol: undefined, values: rule.sourcePort },
      ...application.service.map(({ protocol, port, sourcePort }) => ({ protocol, values: [...port, ...sourcePort] })),
    ],
  };
}

function appSide(addresses: readonly AppAddress[]): Phrase {
  if (addresses.length === 0) return listed([]);
  return addresses.flatMap((address, index) => [
    index > 0 ? ', ' : '',
    ...listed(address.containerId, address.ipAddress, isNegated(address)),
  ]);
}

function appRuleEntry(context: string, tab: string, rule: AppRule): Entry {
  const { id, source, destination } = rule;
  const service = listed(
    destination.application.flatMap(({ applicationSetId }) => applicationSetId),
    [...destination.application.map(describeInlineApplication), rule.protocol].filter((text) => text !== undefined),
  );
  const action = new Map(Object.entries(APP_ACTIONS)).get(rule.action) ?? rule.action;
  return {
    kind: 'app-firewall-rule',
    id,
    title: appRuleTitle(rule) ?? `Rule ${id}`,
    detail: summary(!rule.disabled, action, appSide(source.address), appSide(destination.address), service),
    link: linkTo('app-firewall', { context, tab, show: id }),
    words: [rule.notes],
    addresses: [...source.address, ...destination.address].flatMap(({ ipAddress }) => ipAddress.flatMap(splitValues)),
    ports: [
      { protocol: undefined, values: splitValues(source.portInfo) },
      ...destination.application.map(({ protocol, portInfo }) => ({ protocol, values: splitValues(portInfo) })),
    ],
  };
}

export function appFirewallEntries(contextId: string, firewall: AppFirewall): Entry[] {
  return [
    ...firewall.layer3FirewallRule.map((rule) => appRuleEntry(contextId, 'layer-3', rule)),
    ...firewall.layer2FirewallRule.map((rule) => appRuleEntry(contextId, 'layer-2', rule)),
  ];
}
