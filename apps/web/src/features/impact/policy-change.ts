/** Works out which firewalls the writes of a review bear on, and what each is before and after them. */
import type { CollectionResource, DocumentResource, Reader, Resource } from '@parapet/model/resource';
import { appFirewall, resetAppFirewall } from '@parapet/model/resources/app-firewall/app-firewall';
import { isDefaultRule, type AppFirewall } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { appContexts } from '@parapet/model/resources/app-firewall/app-contexts';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';
import { readPublishedContext, readPublishedEdge, type FirewallRef } from '@parapet/model/resources/findings/firewalls';
import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import { edgeNat } from '@parapet/model/resources/nat/nat';
import { ipSets } from '@parapet/model/resources/objects/ip-set';
import { securityGroups } from '@parapet/model/resources/objects/security-group';
import { serviceGroupList } from '@parapet/model/resources/objects/service-group-list';
import { services } from '@parapet/model/resources/objects/service';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { sameValue } from '@parapet/model/schema/values';
import { appPolicy } from '@parapet/policy/adapters/app-policy';
import { edgePolicy } from '@parapet/policy/adapters/edge-policy';
import type { ImpactRequest } from '@parapet/policy/impact';

import type { Write } from '~/api/writes.ts';

export interface PolicyChange extends ImpactRequest {
  name: string;
  /** What the change does that the comparison leaves out. */
  caveat: string | undefined;
}

export interface Reach {
  /** Those whose own rules or objects are written. */
  firewalls: FirewallRef[];
  /** Changed objects that any firewall may use. */
  sharedIds: string[];
}

function isOn({ resource }: Write, ...resources: Pick<Resource, 'name'>[]): boolean {
  return resources.some(({ name }) => name === resource.name);
}

export function reachOf(writes: readonly Write[]): Reach {
  const firewalls = new Map<string, FirewallRef>();
  const sharedIds = new Set<string>();

  for (const write of writes) {
    const { edgeId = '', contextId = '', scopeId = '', id } = write.params;
    if (isOn(write, edgeFirewall, edgeNat, edgeConfiguration)) firewalls.set(edgeId, { kind: 'edge', id: edgeId });
    if (isOn(write, appFirewall, resetAppFirewall)) firewalls.set(contextId, { kind: 'app', id: contextId });

    // An object that is being added has no id, and so no rule that uses it.
    if (!id || !isOn(write, ipSets, services, serviceGroupList, securityGroups)) continue;
    if (scopeId.startsWith('edge-')) firewalls.set(scopeId, { kind: 'edge', id: scopeId });
    else sharedIds.add(id);
  }
  return { firewalls: [...firewalls.values()], sharedIds: [...sharedIds] };
}

/** The dry run has accepted the writes, so their data is of their resource's type. */
function replacement<Data>(
  writes: readonly Write[],
  resource: DocumentResource<Data>,
  id: string,
): { base?: { data: Data }; data: Data } | undefined;
function replacement(writes: readonly Write[], resource: DocumentResource, id: string): object | undefined {
  return writes.findLast((write) => isOn(write, resource) && (write.params.edgeId ?? write.params.contextId) === id);
}

function itemsAfter<Item>(writes: readonly Write[], resource: CollectionResource<Item>, items: Item[]): Item[];
function itemsAfter(writes: readonly Write[], resource: CollectionResource, items: { objectId?: string }[]): object[] {
  const byId = new Map<string | undefined, object>(items.map((item) => [item.objectId, item]));

  for (const { operation, params, data, as } of writes.filter((write) => isOn(write, resource))) {
    const old = byId.get(params.id);
    if (operation === 'add' && as) byId.set(as, Object.assign({}, data, { objectId: as }));
    if (operation === 'edit' && old) byId.set(params.id, Object.assign({}, old, data));
    if (operation === 'remove') byId.delete(params.id);
  }
  return [...byId.values()];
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
  const firewall = replacement(writes, edgeFirewall, edgeId);
  const nat = replacement(writes, edgeNat, edgeId);
  const whole = replacement(writes, edgeConfiguration, edgeId)?.data;

  // The dry run has checked the version that an edit began from, which the page's cache may lag behind.
  const before = {
    ...published,
    edgeId,
    firewall: firewall?.base?.data ?? published.firewall,
    nat: nat?.base?.data ?? published.nat,
  };
  const after = {
    edgeId,
    firewall: firewall?.data ?? whole?.features.firewall ?? before.firewall,
    nat: nat?.data ?? whole?.features.nat ?? before.nat,
    vnics: whole?.vnics ?? before.vnics,
    objects: objectsAfter(writes, before.objects),
  };
  return {
    name: published.name,
    before: edgePolicy(before),
    after: edgePolicy(after),
    caveat:
      nat || whole
        ? 'This compares what the firewall allows and denies, not where packets are translated or routed to.'
        : undefined,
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
  const replaced = replacement(writes, appFirewall, contextId);
  const isReset = writes.some((write) => isOn(write, resetAppFirewall) && write.params.contextId === contextId);
  const before = replaced?.base?.data ?? firewall;
  const after = isReset ? afterReset(before) : (replaced?.data ?? before);
  const groups = itemsAfter(writes, securityGroups, objects.securityGroups);

  return {
    name: contexts.find(({ id }) => id === contextId)?.name ?? contextId,
    before: appPolicy({ firewall: before, objects }),
    after: appPolicy({
      firewall: after,
      objects: { ...objects, ...objectsAfter(writes, objects), securityGroups: groups },
    }),
    caveat: sameValue(before.layer2FirewallRule, after.layer2FirewallRule)
      ? undefined
      : 'This covers layer 3 only. The change to the layer 2 rules is not analysed.',
  };
}

export function policyChange(read: Reader, { kind, id }: FirewallRef, writes: readonly Write[]): Promise<PolicyChange> {
  return kind === 'edge' ? edgeChange(read, id, writes) : contextChange(read, id, writes);
}
