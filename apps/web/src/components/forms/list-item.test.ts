import { edgeRouting } from '@parapet/model/resources/routing/routing';
import { expect, test } from 'vitest';

import { inOwnPlace, listItem, NEW } from './list-item.ts';

const routing = { staticRoutes: [{ network: '10.1.0.0/16' }, { network: '10.2.0.0/16' }] };
const at = (id) => listItem(edgeRouting, 'staticRoutes', id)(routing)?.at;

test('an item with no key is found by its title or its place, and a missing one is not', () => {
  expect(['10.2.0.0/16', '1', NEW].map(at)).toEqual(['staticRoutes.1', 'staticRoutes.1', 'staticRoutes.2']);
  expect(['10.3.0.0/16', '2'].map(at)).toEqual([undefined, undefined]);
});

test('an error in an item that a merge has moved marks the field in the form', () => {
  const errors = ['sites.3.psk', 'sites', 'global.psk'].map((path) => ({ path, message: '' }));
  expect(inOwnPlace(errors, 'sites.1').map(({ path }) => path)).toEqual(['sites.1.psk', 'sites', 'global.psk']);
});
