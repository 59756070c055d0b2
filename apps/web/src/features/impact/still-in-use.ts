import { inWords, ruleOf, type Finding } from '@parapet/policy/findings';
import { describeRule, type Policy } from '@parapet/policy/policy';

/**
 * Why the manager will refuse a change that deletes an object from under a rule. The comparison takes such a rule to
 * match anything or nothing, so what it says of traffic would only mislead.
 */
export function stillInUse({ objects }: Policy, introduced: readonly Finding[]): string | undefined {
  const broken = introduced.filter(({ kind }) => kind === 'broken-reference');
  const deleted = [...objects.ipSets, ...objects.services, ...objects.serviceGroups].filter((object) =>
    broken.some(({ objectId }) => objectId === object.objectId),
  );
  if (deleted.length === 0) return undefined;

  const users = broken
    .filter(({ objectId }) => deleted.some((object) => object.objectId === objectId))
    .flatMap((finding) => ruleOf(finding) ?? [])
    .map(describeRule);
  const names = inWords(deleted.map(({ name }) => `“${name}”`));
  return `The manager will refuse this: ${names} ${deleted.length > 1 ? 'are' : 'is'} still used by ${inWords([...new Set(users)])}.`;
}
