import { readPublishedContext, readPublishedEdge } from '@parapet/model/resources/findings/firewalls';
import { ruleHits, type RuleHits } from '@parapet/model/resources/findings/rule-hits';
import { objectNames, type VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { appPolicy } from '@parapet/policy/adapters/app-policy';
import { edgePolicy } from '@parapet/policy/adapters/edge-policy';
import type { Analysis } from '@parapet/policy/analyse';
import { bySeverity } from '@parapet/policy/severity';
import { MAX_LISTED_FINDINGS, reportSchema, type Report } from '@parapet/policy/fleet-findings';
import type { Policy } from '@parapet/policy/policy';
import { usedObjects } from '@parapet/policy/used-objects';
import * as z from 'zod';

import type { PolicyRunner } from '../analysis/policy-runner.ts';
import type { FirewallStudy } from './firewall-sweeps.ts';

const studiedSchema = z.object({ report: reportSchema, uses: z.array(z.string()), allObjectsRead: z.boolean() });

/** A firewall's findings, and the objects that it uses, by which shared objects are judged. */
export type Studied = z.output<typeof studiedSchema>;

export function reportOf(analysis: Analysis, objects: VisibleObjects, notes: string[]): Report {
  if (analysis.status !== 'complete') return { status: 'too-complex', problem: analysis.message, notes: [], rows: [] };

  const nameOf = objectNames(objects);
  const { length } = analysis.findings;
  const cut = `Only the ${MAX_LISTED_FINDINGS} most severe of ${length} findings are listed.`;
  return {
    status: 'complete',
    notes: length > MAX_LISTED_FINDINGS ? [...notes, cut] : notes,
    rows: analysis.findings
      .toSorted(bySeverity)
      .slice(0, MAX_LISTED_FINDINGS)
      .map((found) => ({ ...found, objectName: found.objectId && nameOf(found.objectId, 'bare') })),
  };
}

export function firewallReports(runner: PolicyRunner): FirewallStudy<Studied> {
  const study = async (policy: Policy, counted?: RuleHits): Promise<Studied> => {
    const analysis = await runner.run('analyse', { policy, hits: counted?.hits }, { background: true });
    const notes = [
      ...(policy.enabled ? [] : ['The firewall is off and passes all traffic. Its rules are judged as if it were on.']),
      ...(policy.enabled && counted?.note ? [counted.note] : []),
    ];
    return {
      report: reportOf(analysis, policy.objects, notes),
      uses: usedObjects(policy),
      allObjectsRead: policy.objects.complete,
    };
  };

  return {
    name: 'findings',
    schema: studiedSchema,
    refreshSeconds: 300,
    async ofEdge(read, edgeId) {
      const policy = edgePolicy({ ...(await readPublishedEdge(read, edgeId)), edgeId });
      return study(policy, await read(ruleHits, { edgeId }));
    },
    ofContext: async (read, contextId) => study(appPolicy(await readPublishedContext(read, contextId))),
  };
}
