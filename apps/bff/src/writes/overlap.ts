/** Whether two steps write the same thing. */
import type { Step } from '@parapet/model/api';
import { catalog } from '@parapet/model/catalog';
import { queryParams, routeParams, scopesOf, type Params } from '@parapet/model/resource';

import { keeperOf, keyOfSubject, subjectOf } from '../history/subject.ts';

export interface Address extends Pick<Step, 'resource' | 'operation'> {
  params: Params;
}

/**
 * `same`: one document, item or action. `beside`: one collection, but not one item. `perhaps`: an action, or another
 * view of the same configuration, such as the whole edge.
 */
export type Overlap = 'same' | 'beside' | 'perhaps' | 'apart';

export function overlap(one: Address, other: Address): Overlap {
  const [first, second] = [one, other].map(({ resource }) => catalog.find(({ name }) => name === resource));
  if (!first || !second) return 'perhaps';
  const scopes = scopesOf(first, one.params);
  if (!scopesOf(second, other.params).some((scope) => scopes.includes(scope))) return 'apart';

  if (first === second) {
    const names = [...routeParams(first.route), ...queryParams(first)];
    if (names.some((name) => one.params[name] !== other.params[name])) return 'apart';
    return first.kind !== 'collection' || (one.params.id && one.params.id === other.params.id) ? 'same' : 'beside';
  }

  const [mine, theirs] = [keeperOf(first), keeperOf(second)];
  if (!mine || !theirs) return 'perhaps';
  return keyOfSubject(subjectOf(mine, one.params)) === keyOfSubject(subjectOf(theirs, other.params))
    ? 'perhaps'
    : 'apart';
}
