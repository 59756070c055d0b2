import * as z from 'zod';

import { call, defineReport } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { appFirewallSchema, isDefaultRule, type AppFirewall, type AppRule } from './app-firewall-schema.ts';
import { APP_CONFIG, contextScopes } from './app-firewall.ts';

const versionSchema = z.object({
  configId: z.string(),
  userId: z.string().optional(),
  timestamp: z.number().optional(),
  status: z.string().optional(),
});

export type AppFirewallVersion = z.output<typeof versionSchema>;

export const appFirewallHistory = defineReport({
  name: 'app-firewall-history',
  title: "The manager's history of an App firewall",
  route: '/app-firewall/{contextId}/history',
  area: 'firewall',
  scopes: contextScopes,
  read: call('GET', `${APP_CONFIG}?list=history`, 'guide'),
  root: 'firewallConfigurationHistoryList',
  schema: list(versionSchema, { item: 'firewallConfigHistoryInfo', key: 'configId' }),
});

export const appFirewallVersion = defineReport({
  name: 'app-firewall-version',
  title: 'An earlier App firewall configuration',
  route: '/app-firewall/{contextId}/history/{configId}',
  area: 'firewall',
  scopes: contextScopes,
  // The guide spells the parameter both ways.
  read: call('GET', `${APP_CONFIG}?list=history&configID={configId}&configId={configId}`, 'guide'),
  root: 'VshieldAppConfiguration',
  within: ['firewallConfiguration'],
  schema: appFirewallSchema,
});

function restoredRules(old: readonly AppRule[], current: readonly AppRule[]): AppRule[] {
  const currentDefault = current.find(isDefaultRule);
  const rules = old.filter((rule) => !isDefaultRule(rule));
  return currentDefault ? [...rules, { ...(old.find(isDefaultRule) ?? currentDefault), id: currentDefault.id }] : rules;
}

/** `current` with the rules of `old`. A reset gives the default rules new ids, so they keep the ones they have now. */
export function restored(old: AppFirewall, current: AppFirewall): AppFirewall {
  return {
    ...current,
    layer3FirewallRule: restoredRules(old.layer3FirewallRule, current.layer3FirewallRule),
    layer2FirewallRule: restoredRules(old.layer2FirewallRule, current.layer2FirewallRule),
  };
}
