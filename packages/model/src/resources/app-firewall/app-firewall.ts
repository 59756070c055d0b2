import * as z from 'zod';

import { call, defineAction, defineDocument, defineReport, type DocumentResource } from '../../resource.ts';
import type { Params } from '../../resource.ts';
import { list, text } from '../../schema/fields.ts';
import { appFirewallSchema, isDefaultRule, LAYER_FIELDS, LAYERS, type AppFirewall } from './app-firewall-schema.ts';
import { appObjectNames, appObjects, type AppObjects } from './app-objects.ts';
import { checkAppFirewall } from './app-rule-checks.ts';
import { CONTEXTS_SCOPE } from './namespaces.ts';

export const APP_FIREWALL = '/api/2.0/app/firewall';
export const APP_CONFIG = `${APP_FIREWALL}/{contextId}/config`;

/** A migration or a removed namespace changes a context's rules too. */
export function contextScopes({ contextId }: Params): string[] {
  return [`app-firewall:${contextId}`, CONTEXTS_SCOPE];
}

export interface AppFirewallContext {
  objects: AppObjects;
  published: AppFirewall;
}

function defaultRuleWarnings(before: AppFirewall, after: AppFirewall): string[] {
  return LAYER_FIELDS.flatMap((layer) => {
    const [old, now] = [before, after].map((firewall) => firewall[layer].find(isDefaultRule)?.action);
    if (now === undefined || old === now) return [];
    const warning = `All ${LAYERS[layer].toLowerCase()} traffic that no rule matches will be ${now === 'allow' ? 'allowed' : 'blocked'}.`;
    return now !== 'allow' && layer === 'layer2FirewallRule'
      ? [`${warning} Unless rules allow ARP and IPv4, every machine here loses its network.`]
      : [warning];
  });
}

/** Always the unfiltered configuration: the POST replaces both layers, so a filtered read would erase rules. */
export const appFirewall: DocumentResource<AppFirewall, AppFirewallContext> = defineDocument({
  name: 'app-firewall',
  title: 'App firewall',
  route: '/app-firewall/{contextId}',
  area: 'firewall',
  scopes: contextScopes,
  read: call('GET', `${APP_CONFIG}?list=config`, 'guide'),
  replace: call('POST', APP_CONFIG, 'other-edition'),
  managerEtag: true,
  keepEmpty: true,
  root: 'VshieldAppConfiguration',
  within: ['firewallConfiguration'],
  schema: appFirewallSchema,

  async context(read, params) {
    const [objects, published] = await Promise.all([read(appObjects, params), read(appFirewall, params)]);
    return { objects, published };
  },
  names: ({ objects }) => appObjectNames(objects),
  check: (firewall, { published, objects }) => checkAppFirewall(firewall, published, objects),
  warnings: ({ before, after }) => (before && after ? defaultRuleWarnings(before, after) : []),
});

export const consolidatedAppFirewall = defineReport({
  name: 'app-firewall-consolidated',
  title: 'Every App firewall rule that applies in a context',
  route: '/app-firewall/{contextId}/consolidated',
  area: 'firewall',
  scopes: contextScopes,
  read: call('GET', `${APP_CONFIG}?list=consolidated`, 'guide'),
  root: 'VshieldAppConfiguration',
  schema: list(appFirewallSchema, { item: 'firewallConfiguration' }),
});

export const appFirewallStatus = defineReport({
  name: 'app-firewall-status',
  title: 'App firewall publish status',
  route: '/app-firewall/{contextId}/status',
  area: 'firewall',
  scopes: contextScopes,
  cacheSeconds: 1,
  read: call('GET', `${APP_CONFIG}?list=status`, 'guide'),
  root: 'firewallConfigurationStatus',
  schema: z.object({ status: z.string().optional(), timestamp: z.number().optional() }),
});

function userRuleCount(firewall: AppFirewall): number {
  return LAYER_FIELDS.flatMap((layer) => firewall[layer]).filter((rule) => !isDefaultRule(rule)).length;
}

export const resetAppFirewall = defineAction<object, AppFirewall>({
  name: 'reset-app-firewall',
  title: 'Reset the App firewall to its defaults',
  route: '/app-firewall/{contextId}/reset',
  area: 'firewall',
  scopes: contextScopes,
  run: call('DELETE', APP_CONFIG, 'other-edition'),
  schema: z.object({}),
  context: (read, params) => read(appFirewall, params),
  warnings: (_, firewall) => [
    `Every rule of both layers (${userRuleCount(firewall)}) is deleted, and the default rules allow all traffic.`,
  ],
  async verify(read, params) {
    const firewall = await read(appFirewall, params);
    return LAYER_FIELDS.every((layer) =>
      firewall[layer].every((rule) => isDefaultRule(rule) && rule.action === 'allow'),
    );
  },
});

export const ethernetProtocols = defineReport({
  name: 'app-firewall-ethernet-protocols',
  title: 'Ethernet protocols for layer 2 rules',
  route: '/app-firewall-protocols/ethernet',
  area: 'firewall',
  scopes: () => ['inventory'],
  cacheSeconds: 600,
  read: call('GET', `${APP_FIREWALL}/protocols/ethernet`, 'client'),
  root: ['VshieldAppConfiguration', 'protocolsList'],
  within: ['protocolsList'],
  schema: list(z.object({ name: text(), value: text() }), { item: 'protocol' }),
});
