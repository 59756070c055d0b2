import { expect, test } from 'vitest';

import { ipSetSchema } from '../resources/objects/ip-set.ts';
import { serviceSchema } from '../resources/objects/service.ts';
import { difference } from './difference.ts';
import { holds } from './holds.ts';
import { sameEssence } from './match.ts';
import { reapply } from './reapply.ts';
import { shapeOf } from './shape.ts';

const set = (value) => ({ name: 'x', inheritanceAllowed: true, value });
const service = (...elements) => ({
  name: 'x',
  inheritanceAllowed: true,
  element: elements.map((text) => ({ applicationProtocol: text.split('/')[0], value: text.split('/')[1] })),
});

test.each([
  [ipSetSchema, set('10.0.0.1,10.0.0.2'), set('10.0.0.2, 10.0.0.1,10.0.0.2'), true],
  [ipSetSchema, set('10.0.0.1,10.0.0.2'), set('10.0.0.1'), false],
  [serviceSchema, service('TCP/80,443', 'UDP/53'), service('UDP/53', 'TCP/443,80'), true],
  [serviceSchema, service('TCP/80', 'UDP/53'), service('UDP/80', 'TCP/53'), false],
])('tags, read-backs and differences agree on whether sets are the same (%#)', (schema, left, right, same) => {
  const shape = shapeOf(schema);
  const verdicts = [
    sameEssence(shape, left, right),
    holds(shape, left, right),
    holds(shape, right, left),
    difference(shape, left, right, '').length === 0,
  ];
  expect(verdicts).toEqual([same, same, same, same]);
});

test('a reordering clashes with nothing in a merge', () => {
  const sets = { base: set('10.0.0.1,10.0.0.2'), mine: set('10.0.0.9'), theirs: set('10.0.0.2,10.0.0.1') };
  expect(reapply(ipSetSchema, sets)).toMatchObject({ data: sets.mine, contested: [] });

  const services = { base: service('TCP/80,443'), mine: service('TCP/8080'), theirs: service('TCP/443,80') };
  expect(reapply(serviceSchema, services)).toMatchObject({ data: services.mine, contested: [] });
});
