import { Budget } from '@parapet/policy/budget';
import { Resolver } from '@parapet/policy/compile/resolver';
import { inWords } from '@parapet/policy/findings';
import type { Policy } from '@parapet/policy/policy';

import type { SavedObjects } from './saved-file.ts';

/** The ids of each kind start with the word by which the manager's API lists it. */
const LISTS = [
  ['ipSets', 'ipset', 'IP sets'],
  ['services', 'application', 'services'],
  ['serviceGroups', 'applicationgroup', 'service groups'],
  ['securityGroups', 'securitygroup', 'security groups'],
] as const;

/** Says which lists the enabled rules need and the files lack. Without them, those rules can hide any finding. */
export function missingLists(policy: Policy, objects: SavedObjects, unrecordedScopes: string[]): string | undefined {
  const named = policy.rules
    .filter(({ enabled }) => enabled)
    .flatMap(({ source, destination, serviceIds }) => [...source.objectIds, ...destination.objectIds, ...serviceIds]);
  const reached = [...new Resolver(policy, new Budget(Infinity)).reachedFrom(named)];

  const missing = LISTS.filter(([kind, word]) => {
    if (objects[kind].length > 0 && unrecordedScopes.length === 0) return false;
    const given = new Set(objects[kind].map(({ objectId }) => objectId));
    return reached.some((id) => id.toLowerCase().startsWith(`${word}-`) && !given.has(id));
  });
  if (missing.length === 0) return undefined;

  const nouns = missing.map(([, , noun]) => noun);
  const calls = missing.map(([, word]) => `/api/2.0/services/${word}/scope/SCOPE`);
  const remedy =
    unrecordedScopes.length > 0
      ? `The recording lacks the lists of ${inWords(unrecordedScopes)}: record with more --objects.`
      : `Add the replies to GET ${inWords(calls, 4)}, for its own scope, its datacenter and globalroot-0.`;
  return `The lists of ${inWords(nouns, 4)} are missing, so the rules that name them were not judged. ${remedy}`;
}
