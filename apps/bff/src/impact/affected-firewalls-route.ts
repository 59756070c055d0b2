import { readPublishedContext } from '@parapet/model/resources/findings/firewalls';
import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import {
  AFFECTED_FIREWALLS_ROUTE,
  affectedFirewallsSchema,
  type AffectedFirewalls,
} from '@parapet/model/resources/impact/affected-firewalls';
import { serviceGroupList } from '@parapet/model/resources/objects/service-group-list';
import { readVisible } from '@parapet/model/resources/objects/visible-objects';
import { appPolicy } from '@parapet/policy/adapters/app-policy';
import { edgePolicy } from '@parapet/policy/adapters/edge-policy';
import { usedObjects } from '@parapet/policy/used-objects';
import * as z from 'zod';

import { FirewallSweeps, type FirewallStudy } from '../findings/firewall-sweeps.ts';
import { envelopeOf, MANAGER_ROOT, type ApiRoute } from '../http/api-route.ts';
import { ProblemError } from '../http/problem.ts';
import { wantsFresh } from '../reads/send-snapshot.ts';
import type { Services } from '../services.ts';

const objectsSchema = z.string().regex(/^[\w.:-]{1,100}(,[\w.:-]{1,100}){0,499}$/);

const useSchema = z.object({ ids: z.array(z.string()), allGroupsRead: z.boolean() });

const GROUPS_UNREAD = 'Not all of the groups that its rules may name could be read.';

/** Someone is waiting to publish, so this reads no more than it takes to tell what the rules use. */
const objectUse: FirewallStudy<z.output<typeof useSchema>> = {
  name: 'object-use',
  schema: useSchema,
  refreshSeconds: 60,
  async ofEdge(read, edgeId) {
    const firewall = await read(edgeFirewall, { edgeId });
    const namesGroups = firewall.firewallRules.some(({ application }) =>
      application.applicationId.some((id) => !id.startsWith('application-')),
    );
    const { items, complete } = namesGroups
      ? await readVisible(read, serviceGroupList, edgeId)
      : { items: [], complete: true };
    const objects = { ipSets: [], services: [], serviceGroups: items, complete };
    return { ids: usedObjects(edgePolicy({ firewall, objects })), allGroupsRead: complete };
  },
  async ofContext(read, contextId) {
    const policy = appPolicy(await readPublishedContext(read, contextId));
    const ids = usedObjects(policy);
    return { ids, allGroupsRead: policy.objects.complete || ids.length === 0 };
  },
};

/** Answers at once with what the sweep has. A caller asks again until `read` reaches `total`. */
export function affectedFirewallsRoute(services: Services): ApiRoute {
  const sweeps = new FirewallSweeps(services, objectUse);

  return {
    method: 'GET',
    path: MANAGER_ROOT + AFFECTED_FIREWALLS_ROUTE,
    summary: 'The firewalls that a change to these objects affects, as far as they have been read',
    tag: 'firewall',
    access: 'account',
    query: { objects: objectsSchema },
    reply: envelopeOf(affectedFirewallsSchema),
    async handle({ manager, account, request }) {
      const wanted = new Set(objectsSchema.safeParse(request.query.objects).data?.split(','));
      if (wanted.size === 0) {
        throw new ProblemError('bad-request', 'Give “objects” as 1 to 500 ids of objects, joined by commas.');
      }

      const { total, read, edges, contexts, fetchedAt, stale } = await sweeps.look(manager, account, {
        fresh: wantsFresh(request),
      });
      const data: AffectedFirewalls = { total, read, scoped: !account.global, affected: [], unchecked: [] };
      for (const [kind, places] of [
        ['edge', edges],
        ['app', contexts],
      ] as const) {
        for (const { id, name, problem, rows } of places) {
          const [use] = rows;
          if (use?.ids.some((used) => wanted.has(used))) data.affected.push({ kind, id, name });
          else if (problem || !use?.allGroupsRead)
            data.unchecked.push({ kind, id, name, problem: problem ?? GROUPS_UNREAD });
        }
      }
      return { data, fetchedAt: new Date(fetchedAt).toISOString(), stale };
    },
  };
}
