/** Works out which firewalls the writes of a review bear on, and what each is before and after them. */
import type { Reader } from '@parapet/model/resource';
import { appFirewall, resetAppFirewall } from '@parapet/model/resources/app-firewall/app-firewall';
import { isDefaultRule, type AppFirewall } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { appContexts } from '@parapet/model/resources/app-firewall/app-contexts';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';
import { settingOf } from '@parapet/model/resources/edges/edge';
import { edgeAutoConfiguration } from '@parapet/model/resources/edges/settings';
import { readPublishedContext, readPublishedEdge, type FirewallRef } from '@parapet/model/resources/findings/firewalls';
import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import { edgeLoadBalancer } from '@parapet/model/resources/load-balancer/load-balancer';
import { edgeNat } from '@parapet/model/resources/nat/nat';
import { ipSets } from '@parapet/model/resources/objects/ip-set';
import { securityGroups } from '@parapet/model/resources/objects/security-group';
import { serviceGroupList } from '@parapet/model/resources/objects/service-group-list';
import { services } from '@parapet/model/resources/objects/service';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { sameValue } from '@parapet/model/schema/values';
import { appPolicy } from '@parapet/policy/adapters/app-policy';
import { edgePolicy, type EdgeParts } from '@parapet/policy/adapters/edge-policy';
import type { ImpactRequest } from '@parapet/policy/impact';

import type { Write } from '~/api/writes.ts';

import { documentChange, isOn, itemsAfter } from './written.ts';

export interface PolicyChange extends ImpactRequest {
  name: string;
  /** What the change does that the comparison leaves out. */
  caveat?: string | undefined;
  /** Layer 2 rules change. They are not compared, and can decide about any packet. */
  layer2?: boolean;
}

export interface Reach {
  /** Those whose own rules or objects are written. */
  firewalls: FirewallRef[];
  /** Changed objects that any firewall may use. */
  sharedIds: string[];
}

/** Pools and their members bear on no verdict. */
function movesListeners(write: Write): boolean {
  const { before, after } = documentChange([write], edgeLoadBalancer, write.params.edgeId ?? '') ?? {};
  return before?.enabled !== after?.enabled || !sameValue(before?.virtualServer, after?.virtualServer);
}

export function reachOf(writes: readonly Write[]): Reach {
  const firewalls = new Map<string, FirewallRef>();
  const sharedIds = new Set<string>();

  for (const write of writes) {
    const { edgeId = '', contextId = '', scopeId = '', id } = write.params;
    if (isOn(write, edgeFirewall, edgeNat, edgeConfiguration, edgeAutoConfiguration) || movesListeners(write))
      firewalls.set(edgeId, { kind: 'edge', id: edgeId });
    if (isOn(write, appFirewall, resetAppFirewall)) firewalls.set(contextId, { kind: 'app', id: contextId });

    // An object that is being added has no id, and so no rule that uses it.
    if (!id || !isOn(write, ipSets, services, serviceGroupList, securityGroups)) continue;
    if (scopeId.startsWith('edge-')) firewalls.set(scopeId, { kind: 'edge', id: scopeId });
    else sharedIds.add(id);
  }
  return { firewalls: [...firewalls.values()], sharedIds: [...sharedIds] };
}

function objectsAfter(writes: readonly Write[], objects: VisibleObjects): VisibleObjects {
  return {
    ...objects,
    ipSets: itemsAfter(writes, ipSets, objects.ipSets),
    services: itemsAfter(writes, services, objects.services),
    serviceGroups: itemsAfter(writes, serviceGroupList, objects.serviceGroups),
  };
}

async function edgeChange(read: Reader, edgeId: string, writes: readonly Write[]): Promise<PolicyChange> {
  const published = await readPublishedEdge(read, edgeId);
  const whole = documentChange(writes, edgeConfiguration, edgeId);
  const firewall = documentChange(writes, edgeFirewall, edgeId);
  const nat = documentChange(writes, edgeNat, edgeId);
  const loadBalancer = documentChange(writes, edgeLoadBalancer, edgeId);
  const autoConfiguration = documentChange(writes, edgeAutoConfiguration, edgeId);

  // What the dry run has checked goes before the page's cache, which may lag behind it.
  const partsAt = (time: 'before' | 'after'): EdgeParts => {
    const all = whole?.[time];
    const setting = all ? settingOf(all) : published;
    return {
      edgeId,
      vnics: setting.vnics,
      firewall: firewall?.[time] ?? all?.features.firewall ?? published.firewall,
      nat: nat?.[time] ?? all?.features.nat ?? published.nat,
      loadBalancer: loadBalancer?.[time] ?? setting.loadBalancer,
      autoConfiguration: autoConfiguration?.[time] ?? setting.autoConfiguration,
      objects: time === 'after' ? objectsAfter(writes, published.objects) : published.objects,
    };
  };
  return {
    name: published.name,
    before: edgePolicy(partsAt('before')),
    after: edgePolicy(partsAt('after')),
    caveat: whole && 'This covers the firewall, NAT and virtual servers. It does not cover routes, DHCP or VPNs.',
  };
}

function afterReset(firewall: AppFirewall): AppFirewall {
  const last = firewall.layer3FirewallRule.filter(isDefaultRule).map((rule) => ({ ...rule, action: 'allow' }));
  return { ...firewall, layer3FirewallRule: last, layer2FirewallRule: [] };
}

async function contextChange(read: Reader, contextId: string, writes: readonly Write[]): Promise<PolicyChange> {
  const [{ firewall, objects }, { contexts }] = await Promise.all([
    readPublishedContext(read, contextId),
    read(appContexts),
  ]);
  const replaced = documentChange(writes, appFirewall, contextId);
  const isReset = writes.some((write) => isOn(write, resetAppFirewall) && write.params.contextId === contextId);
  const before = replaced?.before ?? firewall;
  const after = isReset ? afterReset(before) : (replaced?.after ?? before);
  const groups = itemsAfter(writes, securityGroups, objects.securityGroups);

  return {
    name: contexts.find(({ id }) => id === contextId)?.name ?? contextId,
    before: appPolicy({ firewall: before, objects }),
    after: appPolicy({
      firewall: after,
      objects: { ...objects, ...objectsAfter(writes, objects), securityGroups: groups },
    }),
    layer2: !sameValue(before.layer2FirewallRule, after.layer2FirewallRule),
  };
}

export function policyChange(read: Reader, { kind, id }: FirewallRef, writes: readonly Write[]): Promise<PolicyChange> {
  return kind === 'edge' ? edgeChange(read, id, writes) : contextChange(read, id, writes);
}
