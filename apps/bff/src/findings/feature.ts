import { ruleHits } from '@parapet/model/resources/findings/rule-hits';
import type { FleetEdge } from '@parapet/model/resources/fleet/fleet-view';
import {
  fleetFindings,
  fleetFindingsSchema,
  type FleetFindings,
  type PlaceReport,
} from '@parapet/policy/fleet-findings';

import { envelopeOf, MANAGER_ROOT, type ApiRoute, type Feature } from '../http/api-route.ts';
import { affectedFirewallsRoute } from '../impact/affected-firewalls-route.ts';
import { sendSnapshot, wantsFresh } from '../reads/send-snapshot.ts';
import { bodyHash } from '../reads/source.ts';
import type { Services } from '../services.ts';
import { firewallReports, type Studied } from './firewall-reports.ts';
import { FirewallSweeps } from './firewall-sweeps.ts';
import { natAdvice } from './nat-advice.ts';
import { SharedObjects } from './shared-objects.ts';

function placeOf({ rows: [studied], problem, ...place }: FleetEdge<Studied>): PlaceReport {
  const report = studied?.report;
  return report && !problem
    ? { ...place, ...report }
    : { ...place, status: 'unread', problem, notes: [], rows: report?.rows ?? [] };
}

function hasNews({ status, rows, notes }: PlaceReport): boolean {
  return status !== 'complete' || rows.length + notes.length > 0;
}

function fleetFindingsRoute(services: Services): ApiRoute {
  const sweeps = new FirewallSweeps(services, firewallReports(services.policyRunner));
  const sharedObjects = new SharedObjects(services);

  return {
    method: 'GET',
    path: MANAGER_ROOT + fleetFindings.route,
    summary: 'Findings of every firewall and of shared objects, as far as they have been analysed',
    tag: 'firewall',
    access: 'account',
    reply: envelopeOf(fleetFindingsSchema),
    async handle({ manager, account, request, response }) {
      const options = { fresh: wantsFresh(request) };
      const swept = await sweeps.look(manager, account, options);
      const { total, read, fetchedAt, stale } = swept;
      const data: FleetFindings = {
        total,
        read,
        edges: swept.edges.map(placeOf).filter(hasNews),
        contexts: swept.contexts.map(placeOf).filter(hasNews),
        scopes: (await sharedObjects.reports(manager, account, swept, options)).filter(hasNews),
      };

      const json = Buffer.from(JSON.stringify(data));
      const etag = `"${bodyHash(services.keys, json)}"`;
      sendSnapshot(request, response, { json, etag, fetchedAt, stale, scopes: [] });
    },
  };
}

/** Counters cost a call for each rule, so they are read in the background lane even when a person asks. */
const ruleHitsRoute: ApiRoute = {
  method: 'GET',
  path: MANAGER_ROOT + ruleHits.route,
  summary: ruleHits.title,
  tag: ruleHits.area,
  access: 'account',
  query: ruleHits.params,
  reply: envelopeOf(ruleHits.schema),
  async handle({ manager, account, request, response }) {
    const params = { edgeId: request.params.edgeId, from: request.query.from };
    const options = { fresh: wantsFresh(request) };
    const snapshot = await manager.reads.read({ ...account, background: true }, ruleHits, params, options);
    sendSnapshot(request, response, snapshot);
  },
};

export const findingsFeature: Feature = {
  routes(services) {
    for (const { writes } of services.managers.values()) writes.observers.push(natAdvice);
    return [fleetFindingsRoute(services), ruleHitsRoute, affectedFirewallsRoute(services)];
  },
};
