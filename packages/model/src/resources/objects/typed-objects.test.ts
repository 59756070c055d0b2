import { expect, test } from 'vitest';

import { idForAddress, idForService, objectFor } from './typed-objects.ts';

const objects = {
  ipSets: [
    { objectId: 'ipset-1', name: 'web', value: '10.0.0.0/24' },
    { objectId: 'ipset-2', name: '10.0.1.5', value: '10.0.1.5,10.0.1.6' },
  ],
  services: [{ objectId: 'application-1', name: 'HTTPS', element: [{ applicationProtocol: 'TCP', value: '443' }] }],
  serviceGroups: [],
};

test.each([
  ['10.0.0.0/24', 'ipset-1'],
  [' 10.0.0.0 - 10.0.0.255 ', 'ipset-1'],
  ['10.0.1.5', 'new:address:10.0.1.5'],
  ...['10.1', '010.0.0.1', '10.0.0.256', '10.0.0.0/33', '10.0.0.9-10.0.0.1', 'web', ''].map((text) => [
    text,
    undefined,
  ]),
])('the address %j is %s', (text, id) => {
  expect(idForAddress(text, objects)).toBe(id);
});

test.each([
  ['TCP 443', 'application-1'],
  ['udp/53, 5000 - 5010', 'new:service:udp/53,5000-5010'],
  ['icmp/echo-request', 'new:service:icmp/echo-request'],
  ['443/tcp,', 'application-1'],
  ['tcp/any', 'new:service:tcp'],
  ...['443', 'tcp/', 'tcp/65536', 'tcp/9-1', 'tcp/8,080', 'icmp/ping'].map((text) => [text, undefined]),
])('the service %j is %s', (text, id) => {
  expect(idForService(text, objects)).toBe(id);
});

test('a new object gets a name that is free', () => {
  expect(objectFor('new:address:10.0.1.5', objects).data).toMatchObject({ name: '10.0.1.5 (2)', value: '10.0.1.5' });
});
