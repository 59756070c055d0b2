import { Budget } from './budget.ts';
import { Resolver } from './compile/resolver.ts';
import type { Policy } from './policy.ts';

/** The ids that the rules name, directly or through a group. A disabled rule still uses what it names. */
export function usedObjects({ rules, objects, securityGroups }: Policy): string[] {
  const named = rules.flatMap(({ source, destination, serviceIds }) => [
    ...source.objectIds,
    ...destination.objectIds,
    ...serviceIds,
  ]);
  return [...new Resolver({ objects, securityGroups }, new Budget(Infinity)).reachedFrom(named)];
}
