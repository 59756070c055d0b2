import { edgeRouting } from '@parapet/model/resources/routing/routing';
import { shapeOf } from '@parapet/model/schema/shape';
import { expect, test } from 'vitest';

import { listItem, NEW, placeAfterMerge } from './list-item.ts';

const routing = { staticRoutes: [{ network: '10.1.0.0/16' }, { network: '10.2.0.0/16' }] };
const at = (id) => listItem(edgeRouting, 'staticRoutes', id)(routing)?.at;

test('an item with no key is found by its title or its place, and a missing one is not', () => {
  expect(['10.2.0.0/16', '1', NEW].map(at)).toEqual(['staticRoutes.1', 'staticRoutes.1', 'staticRoutes.2']);
  expect(['10.3.0.0/16', '2'].map(at)).toEqual([undefined, undefined]);
});

test('a form follows its item through a merge that has moved or changed it, and not onto a stranger', () => {
  const [first, second] = routing.staticRoutes;
  const follow = (...staticRoutes) =>
    placeAfterMerge(shapeOf(edgeRouting.schema), routing, { staticRoutes }, 'staticRoutes.1');

  expect(follow(second)).toBe('staticRoutes.0');
  expect(follow(first, { network: '10.3.0.0/16' }, { ...second, nextHop: '10.0.0.9' })).toBe('staticRoutes.2');
  expect(follow(first, { network: '10.3.0.0/16' })).toBeUndefined();
});
