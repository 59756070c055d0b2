import { expect, test } from 'vitest';

import { catalog } from '../catalog.ts';
import { inputSchemaOf } from '../resource.ts';
import { typingFor } from '../typed/typing.ts';
import { readTyped } from './read-typed.ts';
import { shapeOf } from './shape.ts';

function* leaves(shape, path) {
  if (shape.meta.serverOwned) return;
  if (shape.kind === 'list') yield* leaves(shape.item, path);
  else if (shape.kind === 'group') for (const [name, inner] of shape.fields) yield* leaves(inner, `${path}.${name}`);
  else yield { path, shape };
}

const fields = catalog
  .filter(({ kind }) => ['document', 'collection', 'action'].includes(kind))
  .flatMap((resource) => [...leaves(shapeOf(inputSchemaOf(resource)), resource.name)]);

test('every declared field for an address or a port has a reader', () => {
  const named = /(ip|address(es)?|mask|gateway|subnets?|network|ports?|portInfo|dns|range)$/i;
  // A firewall rule shows and keeps these, and refuses new ones. A session can only be ended.
  const heldOnly = /firewallRules\.(\w+\.ipAddress|application\.service)|^ssl-vpn-sessions/;

  const texts = fields.filter(({ path, shape }) => shape.kind === 'text' && named.test(path) && !heldOnly.test(path));
  expect(texts.length).toBeGreaterThan(50);
  expect(texts.filter(({ shape }) => !shape.meta.typed && !shape.meta.choices).map(({ path }) => path)).toEqual([]);
});

test('every field with a reader drops what a paste brings along, unless the manager holds it so', () => {
  const samples = ['10.0.0.1', '10.0.0.0/24', '10.0.0.1-10.0.0.9', '255.255.0.0', '443', '00:50:56:aa:bb:02'];
  let tried = 0;

  for (const { path, shape } of fields) {
    const typing = shape.meta.mono && typingFor(shape.meta.typed, { applicationProtocol: 'TCP' });
    for (const value of samples.filter((sample) => typing && typing.read(sample).value === sample)) {
      const pasted = `\u00A0${value.replace('-', '\u2013')}\u200B\r\n`;
      expect(readTyped(shape, pasted, undefined).data, path).toBe(value);
      expect(readTyped(shape, pasted, pasted), path).toEqual({ data: pasted, warnings: [] });
      tried++;
    }
  }
  expect(tried).toBeGreaterThan(100);
});

test('every key and password warns of a space at its end, keeps it and is not quoted', () => {
  const secrets = fields.filter(({ path, shape }) => shape.kind === 'secret' && !path.endsWith('privateKey'));
  expect(secrets.length).toBeGreaterThan(10);

  for (const { path, shape } of secrets) {
    const secret = { isSet: true, value: 'Tr0ub4dor ' };
    const { data, warnings } = readTyped(shape, secret, { isSet: true });
    expect([data, warnings.length], path).toEqual([secret, 1]);
    expect(warnings[0].message).toMatch(/^It ends with a space\.(?!.*Tr0ub)/);
  }
});
