import { defineView } from '@parapet/model/resource';
import { GLOBAL_SCOPE_ID, OBJECTS_SCOPE, scopeList } from '@parapet/model/resources/objects/grouping-object';
import { visibleObjects, visibleObjectsSchema } from '@parapet/model/resources/objects/visible-objects';
import type { Finding } from '@parapet/policy/findings';
import type { PlaceReport, Report } from '@parapet/policy/fleet-findings';
import { DEFAULT_RULE_ID, type Policy } from '@parapet/policy/policy';
import { LRUCache } from 'lru-cache';
import * as z from 'zod';

import type { Account } from '../accounts/account.ts';
import { toProblem } from '../http/problem.ts';
import type { ReadOptions } from '../reads/read-path.ts';
import { bodyHash } from '../reads/source.ts';
import type { Manager, Services } from '../services.ts';
import { reportOf, type Studied } from './firewall-reports.ts';
import type { SweptFirewalls } from './firewall-sweeps.ts';

const scopeSchema = z.object({
  id: z.string(),
  name: z.string(),
  objects: visibleObjectsSchema.optional(),
  problem: z.string().optional(),
});

type SharedScope = z.output<typeof scopeSchema>;

const sharedScopes = defineView<SharedScope[]>({
  name: 'shared-scopes',
  title: 'Objects of the global scope and the datacenters',
  route: '/shared-scopes',
  area: 'objects',
  scopes: () => [OBJECTS_SCOPE],
  cacheSeconds: 60,
  schema: z.array(scopeSchema),
  async derive(read) {
    const datacenters = (await read(scopeList)).filter(({ objectTypeName }) => objectTypeName === 'Datacenter');
    return Promise.all(
      [{ objectId: GLOBAL_SCOPE_ID, name: 'Global' }, ...datacenters].map(({ objectId: id, name }) =>
        read(visibleObjects, { scopeId: id }).then(
          (objects) => ({ id, name, objects }),
          (error: unknown) => ({ id, name, problem: toProblem(error).message }),
        ),
      ),
    );
  },
});

/** What the rules of the whole fleet use, and of how many firewalls that is not known. */
interface FleetUse {
  ids: string[];
  unknown: number;
}

function fleetUse({ edges, contexts }: SweptFirewalls<Studied>): FleetUse {
  const all = [...edges, ...contexts];
  return {
    ids: [...new Set(all.flatMap(({ rows }) => rows.flatMap(({ uses }) => uses)))],
    unknown: all.filter(({ problem, rows: [studied] }) => problem || !studied?.allObjectsRead).length,
  };
}

/** Stands for the fleet: its one rule names all that any rule does, and being disabled, it has no packets to analyse. */
function policyUsing(ids: string[], scopeId: string, objects: Policy['objects']): Policy {
  const side = { objectIds: [], addresses: [], interfaceGroups: [], negated: false };
  const rule = {
    id: 'fleet',
    enabled: false,
    generated: true,
    matchTranslated: false,
    source: side,
    destination: side,
  };
  return {
    enabled: true,
    rules: [{ ...rule, action: 'deny', serviceIds: ids, inlineServices: [], sourcePorts: [] }],
    defaultAction: 'deny',
    defaultRuleId: DEFAULT_RULE_ID,
    objects,
    scopeId,
  };
}

/** Finds unused and duplicate objects in the scopes above the edges. */
export class SharedObjects {
  readonly #services: Services;
  /** Pages ask every few seconds, and mostly nothing has changed. */
  readonly #known = new LRUCache<string, PlaceReport[]>({ max: 16 });

  constructor(services: Services) {
    this.#services = services;
  }

  /** An account with a narrow scope cannot tell what others use, so it is told nothing. */
  async reports(
    manager: Manager,
    account: Account,
    swept: SweptFirewalls<Studied>,
    options: ReadOptions,
  ): Promise<PlaceReport[]> {
    if (!account.global || swept.read < swept.total) return [];
    const readAt = new Date().toISOString();
    const snapshot = await manager.reads.read(account, sharedScopes, {}, options).catch(toProblem);
    if (snapshot instanceof Error) {
      const problem = snapshot.message;
      return [{ id: GLOBAL_SCOPE_ID, name: 'Global', readAt, status: 'unread', problem, notes: [], rows: [] }];
    }

    const use = fleetUse(swept);
    const key = bodyHash(this.#services.keys, JSON.stringify([snapshot.etag, use]));
    const known = this.#known.get(key);
    if (known) return known;

    const scopes: SharedScope[] = JSON.parse(snapshot.json.toString());
    const reports = await Promise.all(
      scopes.map(async (scope) => ({ id: scope.id, name: scope.name, readAt, ...(await this.#judge(scope, use)) })),
    );
    this.#known.set(key, reports);
    return reports;
  }

  async #judge({ id, objects, problem }: SharedScope, { ids, unknown }: FleetUse): Promise<Report> {
    if (!objects) return { status: 'unread', problem, notes: [], rows: [] };
    const analysis = await this.#services.policyRunner.run('analyse', { policy: policyUsing(ids, id, objects) });
    if (analysis.status !== 'complete') return reportOf(analysis, objects, []);

    // A manager comes with hundreds of global services, which nothing tells apart from those that people made.
    const ipSetIds = new Set(objects.ipSets.map(({ objectId }) => objectId));
    const doubt = `That leaves out ${unknown === 1 ? '1 firewall' : `${unknown} firewalls`} that could not be read.`;
    const findings = analysis.findings.flatMap((found): Finding[] => {
      if (found.kind !== 'unused-object') return [found];
      if (id === GLOBAL_SCOPE_ID && !ipSetIds.has(found.objectId)) return [];
      return [unknown > 0 ? { ...found, message: `${found.message} ${doubt}` } : found];
    });
    return reportOf({ status: 'complete', findings }, objects, []);
  }
}
