import fc from 'fast-check';
import { expect, test } from 'vitest';

import { objectTerms, termFinder } from './terms.tsx';
import { addressTerms, matchingTerms, readTerms, serviceTerms } from './typed-terms.ts';

const service = (name, value) => ({ objectId: name, name, element: [{ applicationProtocol: 'TCP', value }] });
const objects = {
  ipSets: ['germany-office', 'Paris, 2nd floor', '2nd site'].map((name, n) => ({
    objectId: name,
    name,
    value: `10.${n}.0.0/16`,
  })),
  services: [service('MS SQL', '1433'), service('HTTPS', '443'), service('Low', '22,100-200')],
  serviceGroups: [],
};
const { addresses, services } = objectTerms(objects);
const picker = (options, reader) => (typed) => {
  const { value, problem } = readTerms(typed, { options, readValues: reader(objects, termFinder(options)), hint: '' });
  return value?.map(({ name }) => name) ?? problem;
};
const source = picker(addresses, addressTerms);
const ports = picker(services, serviceTerms);

test.each([
  [source, 'ANY', []],
  [source, 'Germany-Office', ['germany-office']],
  [source, 'Paris, 2nd floor', ['Paris, 2nd floor']],
  [source, '10.9.0.1, 10.9.0.2,', ['10.9.0.1', '10.9.0.2']],
  [source, '10.9.0.1; 2nd site\n10.0.0.0 255.255.0.0', ['10.9.0.1', '2nd site', 'germany-office']],
  [ports, '143', ['tcp/143']],
  [ports, 'tcp/80, 443/tcp', ['tcp/80', 'HTTPS']],
  [ports, 'udp/67, 68, MS SQL', ['udp/67,68', 'MS SQL']],
])('%#: names, values and lists of both are read whole', (read, typed, names) => {
  expect(read(typed)).toEqual(names);
});

test.each([
  [source, 'germany', /is not known/],
  [source, ',', /is not known/],
  [source, 'any, 10.0.0.1', /Enter it alone/],
  [source, '10.0.0.1, 10.0.0.300', /above 255/],
  [ports, 'tcp/8,080', /port 8080 or two ports/],
])('%#: other text adds nothing, and the message says why', (read, typed, cause) => {
  expect(read(typed)).toMatch(cause);
});

test('namesakes are shown and typed with their scopes, and the name alone means the nearest', () => {
  const set = (objectId, name, id, scope) => ({ objectId, name, scope: { id, name: scope } });
  const ipSets = [
    set('a', 'jump', 'edge-1', 'dmz'),
    set('b', 'jump', 'datacenter-2', 'London'),
    set('c', 'Low', 'edge-1', 'dmz'),
  ];
  const options = objectTerms({ ...objects, ipSets }).addresses;
  const ids = (typed) => readTerms(typed, { options, hint: '' }).value.map(({ id }) => id);

  expect(options.map(({ name }) => name)).toEqual(['jump (dmz)', 'jump (London)', 'Low']);
  expect(['jump', 'JUMP', 'jump (london), Low'].map(ids)).toEqual([['a'], ['a'], ['b', 'c']]);
});

test('a number is offered the services that have that whole port', () => {
  expect(matchingTerms('143', services).map(({ name }) => name)).toEqual(['Low']);
});

test('nothing but the word any empties a picker', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'n', 'y', '1', ',', ';', ' ', '\n', '\u200B', '/'),
    maxLength: 6,
  });
  fc.assert(
    fc.property(text, fc.constantFrom(source, ports), (typed, read) => {
      if (read(typed).length === 0) expect(typed.replaceAll(/\W/g, '')).toBe('any');
    }),
    { seed: 3, numRuns: 2000 },
  );
});
