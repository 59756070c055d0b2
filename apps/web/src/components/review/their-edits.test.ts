import { ipsecSchema } from '@parapet/model/resources/ipsec/ipsec-schema';
import { shapeOf } from '@parapet/model/schema/shape';
import { expect, test } from 'vitest';

import { theirEdits } from './their-edits.ts';

const site = (handle, name, peerIp, more) => ({ handle, name, peerIp, peerId: peerIp, psk: { isSet: true }, ...more });

test('an edited site is told as changed though its handle is new, and a stranger in its place is not', () => {
  const base = { sites: [site('a', 'Paris', '192.0.2.1'), site('b', 'Oslo', '192.0.2.2')] };
  const theirs = { sites: [site('c', 'Rome', '192.0.2.3'), site('d', 'Oslo', '192.0.2.2', { description: 'North' })] };
  const edits = theirEdits(shapeOf(ipsecSchema), base, theirs, 'IPsec VPN');

  expect(edits.map(({ kind, subject }) => `${kind} ${subject}`)).toEqual([
    'added Site “Rome”',
    'changed Site “Oslo”',
    'removed Site “Paris”',
  ]);
  expect(edits[1].fields).toMatchObject([{ label: 'Description', after: 'North' }]);
});
