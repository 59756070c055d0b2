import { ipsecSchema } from '@parapet/model/resources/ipsec/ipsec-schema';
import { difference } from '@parapet/model/schema/difference';
import { reapply } from '@parapet/model/schema/reapply';
import { shapeOf } from '@parapet/model/schema/shape';
import { withValueAt } from '@parapet/model/schema/values';
import { expect, test } from 'vitest';

import { withEverySecretMarked, withoutMarks, withRecordedSecretsMarked } from './replaced-secrets.ts';

const shape = shapeOf(ipsecSchema);
const base = {
  global: { psk: { isSet: true } },
  sites: ['Paris', 'Oslo'].map((name) => ({ name, handle: name, psk: { isSet: true } })),
};
const rekeyed = (...path) => withValueAt(base, [...path, 'psk'], { isSet: true, value: 'typed' });
const merged = (mine, theirs, keepTheirs) => reapply(ipsecSchema, { base, mine, theirs }, undefined, keepTheirs);

test('a recorded key clashes with a new one for the same field only', () => {
  const places = [['global'], ['sites', 0], ['sites', 1]];
  for (const their of places) {
    const theirs = withRecordedSecretsMarked(shape, base, difference(shape, base, rekeyed(...their), 'IPsec VPN'));
    expect(places.map((my) => merged(rekeyed(...my), theirs).contested.length)).toEqual(
      places.map((my) => Number(my === their)),
    );
  }
});

test('no mark is ever sent, whichever side is kept', () => {
  const [mine, theirs] = [rekeyed('sites', 1), withEverySecretMarked(shape, base)];
  const { data, contested } = merged(mine, theirs);

  expect(contested.map(({ subject }) => subject)).toEqual(['Site “Oslo” › Pre-shared key']);
  expect(withoutMarks(shape, data)).toEqual(mine);
  expect(withoutMarks(shape, merged(mine, theirs, new Set([contested[0].id])).data)).toEqual(base);
});
