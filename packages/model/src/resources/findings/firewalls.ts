/** The two kinds of firewall that are analysed, and what has to be read of each. */
import * as z from 'zod';

import type { Reader } from '../../resource.ts';
import { appContexts } from '../app-firewall/app-contexts.ts';
import { appFirewall } from '../app-firewall/app-firewall.ts';
import type { AppFirewall } from '../app-firewall/app-firewall-schema.ts';
import { appObjects, type AppObjects } from '../app-firewall/app-objects.ts';
import { edge, settingOf, type EdgeSetting } from '../edges/edge.ts';
import { edgeFirewall } from '../firewall/firewall.ts';
import type { Firewall } from '../firewall/firewall-schema.ts';
import type { Subjects } from '../fleet/fleet-view.ts';
import { edgeNat } from '../nat/nat.ts';
import type { Nat } from '../nat/nat-schema.ts';
import { visibleObjects, type VisibleObjects } from '../objects/visible-objects.ts';

/** An edge's firewall, or the App firewall of a context. */
export const firewallRefSchema = z.object({ kind: z.enum(['edge', 'app']), id: z.string() });

export type FirewallRef = z.output<typeof firewallRefSchema>;

/**
 * All of it goes to `edgePolicy`. For an impact, replace `loadBalancer` and `autoConfiguration` in the policy after a
 * write to either, or to the whole edge (`settingOf`): the impact then works out the generated rules that come and go.
 */
export interface PublishedEdge extends EdgeSetting {
  name: string;
  firewall: Firewall;
  objects: VisibleObjects;
  nat: Nat;
}

export interface PublishedContext {
  firewall: AppFirewall;
  objects: AppObjects;
}

export async function readPublishedEdge(read: Reader, edgeId: string): Promise<PublishedEdge> {
  // First and alone, so that an edge that cannot be read costs one call.
  const firewall = await read(edgeFirewall, { edgeId });
  const [objects, detail, nat] = await Promise.all([
    read(visibleObjects, { scopeId: edgeId }),
    read(edge, { edgeId }),
    read(edgeNat, { edgeId }),
  ]);
  return { name: detail.name, firewall, objects, nat, ...settingOf(detail) };
}

export async function readPublishedContext(read: Reader, contextId: string): Promise<PublishedContext> {
  const firewall = await read(appFirewall, { contextId });
  return { firewall, objects: await read(appObjects, { contextId }) };
}

/** Has a sweep read App firewall contexts. A list that failed is a subject too, so that it is never taken for empty. */
export const CONTEXT_SUBJECTS: Subjects<z.output<typeof appContexts.schema>> = {
  list: appContexts,
  param: 'contextId',
  of({ contexts, unlisted }) {
    const names = new Map(contexts.map(({ id, name }) => [id, name]));
    return [
      ...contexts.map(({ id, name, datacenterId = '' }) => ({ id, name, datacenter: names.get(datacenterId) })),
      ...unlisted.map(({ what, reason }) => ({ id: what, name: what, problem: `They could not be listed. ${reason}` })),
    ];
  },
};
