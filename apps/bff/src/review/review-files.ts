import { GLOBAL_SCOPE_ID, type GroupingObject } from '@parapet/model/resources/objects/grouping-object';
import { describeServiceElement } from '@parapet/model/resources/objects/service';
import { joinedAsSet } from '@parapet/model/schema/match';
import { sameValue } from '@parapet/model/schema/values';
import { appPolicy } from '@parapet/policy/adapters/app-policy';
import { edgePolicy } from '@parapet/policy/adapters/edge-policy';
import { analyse } from '@parapet/policy/analyse';
import { objectFindings } from '@parapet/policy/analysis/object-findings';
import { withinBudget } from '@parapet/policy/budget';
import type { Finding } from '@parapet/policy/findings';
import type { ObjectKind, Policy } from '@parapet/policy/policy';

import { missingLists } from './missing-lists.ts';
import type { SavedFile, SavedObjects } from './saved-file.ts';
import { ReviewError } from './saved-text.ts';
import { byNumber, readSources, type Note } from './sources.ts';

export interface FileFinding extends Finding {
  file: string;
}

export interface Review {
  /** The firewalls that were analysed, with the number of rules in each. */
  policies: { file: string; rules: number; enabled: boolean }[];
  findings: FileFinding[];
  notes: Note[];
}

const KINDS: ObjectKind[] = ['ipSets', 'services', 'serviceGroups'];
const OFF = 'The firewall is off and passes all traffic. Its rules are judged as if it were on.';

/** The objects of all files, each once, and the file that each came from. */
function pool(saved: SavedFile[]): { objects: SavedObjects; origins: Map<string | undefined, string> } {
  const origins = new Map<string | undefined, string>();

  function merge<Item extends SavedObjects[keyof SavedObjects][number]>(
    listOf: (objects: SavedObjects) => Item[],
    contentOf: (item: Item) => unknown,
  ): Item[] {
    const items = new Map<string, Item>();
    for (const { file, objects } of saved) {
      for (const item of objects ? listOf(objects) : []) {
        const id = item.objectId;
        if (!id) throw new ReviewError(`${file}: “${item.name}” has no <objectId>, so no rule can name it`);
        const twin = items.get(id);
        if (twin && !sameValue(contentOf(twin), contentOf(item))) {
          throw new ReviewError(`${file}: ${id} differs from the one in ${origins.get(id)}. Give only one version`);
        }
        if (!twin) origins.set(id, file);
        items.set(id, twin ?? item);
      }
    }
    return [...items].sort(([left], [right]) => byNumber(left, right)).map(([, item]) => item);
  }

  const memberIds = ({ member }: { member: { objectId: string }[] }): string[] =>
    member.map(({ objectId }) => objectId).sort();
  const objects = {
    ipSets: merge(
      ({ ipSets }) => ipSets,
      ({ value }) => joinedAsSet(value),
    ),
    services: merge(
      ({ services }) => services,
      ({ element }) => element.map(describeServiceElement).sort(),
    ),
    serviceGroups: merge((all: SavedObjects) => all.serviceGroups, memberIds),
    securityGroups: merge((all: SavedObjects) => all.securityGroups, memberIds),
  };
  return { objects, origins };
}

/** The ids that some file lists under their own scope. A list also has what it inherits, which other firewalls may use. */
function listedAsOwn(saved: SavedFile[]): Set<string | undefined> {
  const depthOf = ({ scope }: GroupingObject): number =>
    scope?.id === GLOBAL_SCOPE_ID ? 0 : scope?.id.startsWith('datacenter-') ? 1 : 2;
  const own = saved.flatMap(({ objects }) => {
    const listed: GroupingObject[] = Object.values(objects ?? {}).flat();
    const lowest = listed.reduce((depth, item) => Math.max(depth, depthOf(item)), 0);
    return listed.filter((item) => depthOf(item) === lowest);
  });
  return new Set(own.map(({ objectId }) => objectId));
}

/** Analyses every firewall in the files, with the objects of all of them. Their order makes no difference. */
export async function reviewFiles(paths: string[], budget?: number): Promise<Review> {
  const { saved, notes } = await readSources(paths);
  const pooled = pool(saved);
  const objects = { ...pooled.objects, complete: true };
  const unlisted = KINDS.filter((kind) => objects[kind].length === 0);
  const policies = saved.flatMap(({ file, edge, appFirewalls = [], unrecordedScopes = [] }) =>
    [
      ...(edge ? [edgePolicy({ ...edge, objects })] : []),
      ...appFirewalls.map((firewall) => appPolicy({ firewall, objects })),
    ].map((made) => {
      const known = { ...made.objects, complete: unrecordedScopes.length === 0 };
      const policy: Policy = { ...made, objects: known, securityGroups: objects.securityGroups, unlisted };
      return { file, policy, missing: missingLists(policy, objects, unrecordedScopes) };
    }),
  );

  for (const { file, policy, missing } of policies) {
    if (!policy.enabled) notes.push({ file, kind: 'firewall-off', message: OFF });
    if (missing) notes.push({ file, kind: 'missing-lists', message: missing });
  }

  const ofRules = policies.flatMap(({ file, policy }) => {
    const analysis = analyse({ policy, budget });
    if (analysis.status === 'too-complex') throw new ReviewError(`${file}: ${analysis.message}`);
    return analysis.findings.map((finding) => ({ ...finding, file }));
  });

  const rules = policies.flatMap(({ policy }) => policy.rules);
  const judged = withinBudget(budget, (steps) =>
    objectFindings({ objects, securityGroups: objects.securityGroups, rules }, () => true, steps),
  );
  if ('status' in judged)
    throw new ReviewError(`${[...new Set(pooled.origins.values())].join(', ')}: ${judged.message}`);
  const hasEveryRule = policies.length > 0 && !notes.some(({ kind }) => kind === 'partial-recording');
  const own = listedAsOwn(saved);
  const ofObjects = judged
    .filter(({ kind, objectId }) => kind !== 'unused-object' || (hasEveryRule && own.has(objectId)))
    .map((finding) => ({ ...finding, file: pooled.origins.get(finding.objectId) ?? '' }));

  return {
    policies: policies.map(({ file, policy }) => ({ file, rules: policy.rules.length, enabled: policy.enabled })),
    findings: [...ofRules, ...ofObjects],
    notes,
  };
}
