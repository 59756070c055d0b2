import { firewallSchema } from '@parapet/model/resources/firewall/firewall-schema';
import { complete } from '@parapet/model/schema/complete';
import { choice, field, flag, handle, integer, list, secret, text } from '@parapet/model/schema/fields';
import { shapeOf } from '@parapet/model/schema/shape';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

import { element, serialise } from '../xml/element.ts';
import { parseXml } from '../xml/parse.ts';
import { decode, decodeInTurns } from './decode.ts';
import { patch } from './patch.ts';

const bare = (root) => serialise(root).split('\n').slice(1).join('\n');

async function edit(schema, xml, change, options) {
  const shape = shapeOf(schema);
  const source = await parseXml(xml);
  const before = decode(shape, source).data;
  const input = structuredClone(before);
  change(input);
  const patched = patch(shape, source, before, complete(shape, input, before), options);
  return { before, xml: bare(patched.element), needed: patched.secretsNeeded };
}

describe('reading', () => {
  const schema = z.object({
    name: text(),
    mtu: integer(1, 9000).optional(),
    enabled: flag(true),
    level: choice({ info: 'Info' }).optional(),
    servers: list(text(), { item: 'ipAddress' }),
  });
  const read = async (xml) => decode(shapeOf(schema), await parseXml(xml)).data;

  test.each([
    ['<a/>', []],
    ['<a><servers/></a>', []],
    ['<a><servers><ipAddress>1</ipAddress></servers></a>', ['1']],
    ['<a><servers><ipAddress>1</ipAddress><ipAddress/><ipAddress>2</ipAddress></servers></a>', ['1', '2']],
  ])('%s has a list', async (xml, servers) => {
    expect((await read(xml)).servers).toEqual(servers);
  });

  test('the schema alone decides what is a number or a switch', async () => {
    expect(await read('<a><name>1e3</name><mtu>9.19e+02</mtu><enabled>false</enabled></a>')).toMatchObject({
      name: '1e3',
      mtu: 919,
      enabled: false,
    });
  });

  test('unknown values and elements break nothing, and known values are found in any case', async () => {
    expect(await read('<a><mtu>auto</mtu><level>chatty</level><new/></a>')).toEqual({
      name: '',
      enabled: true,
      level: 'chatty',
      servers: [],
    });
    expect((await read('<a><level>INFO</level></a>')).level).toBe('info');
  });

  test('a value that could not be read goes back as it came', async () => {
    const { xml } = await edit(
      schema,
      '<a x="1"><mtu>auto</mtu><level>INFO</level><name>n</name><new/></a>',
      (data) => (data.name = 'm'),
    );
    expect(xml).toBe('<a x="1"><mtu>auto</mtu><level>INFO</level><name>m</name><new/></a>');
  });
});

describe('writing', () => {
  test('a new document has the order of its declaration, with attributes, and without empty elements', () => {
    const shape = shapeOf(
      z.object({
        id: field(z.string(), { attribute: true }),
        a: text(),
        b: list(text(), { item: 'c' }),
        d: list(text()),
        e: flag(false),
      }),
    );
    const { element: made } = patch(shape, element('root'), undefined, {
      id: '0',
      e: true,
      d: ['1', '2'],
      b: [],
      a: 'x',
    });
    expect(bare(made)).toBe('<root id="0"><a>x</a><d>1</d><d>2</d><e>true</e></root>');
  });

  test('a field that the declaration omits is left out even though it was read', async () => {
    const schema = z.object({ action: text(), port: text({ omit: (rule) => rule.action === 'snat' }) });
    expect(
      (await edit(schema, '<r><action>dnat</action><port>any</port></r>', (rule) => (rule.action = 'snat'))).xml,
    ).toBe('<r><action>snat</action></r>');
  });
});

describe('secrets', () => {
  const site = z.object({
    ref: handle(),
    name: text(),
    peerIp: text(),
    psk: secret({ label: 'Key', secret: { boundTo: ['peerIp'] } }),
  });
  const schema = z.object({ site: list(site, { key: 'ref', noun: 'site' }) });
  const sites = (...keys) =>
    `<v>${keys.map((key, i) => `<site><name>s${i}</name><peerIp>p${i}</peerIp><psk>${key}</psk></site>`).join('')}</v>`;

  test('data says only that a secret is set', async () => {
    const { before } = await edit(schema, sites('hush'), () => {});
    expect(before.site[0].psk).toEqual({ isSet: true });
    expect(JSON.stringify(before)).not.toContain('hush');
  });

  test('each item keeps its own secret through a rename, a move and the removal of a neighbour', async () => {
    const { xml } = await edit(
      schema,
      sites('k0', 'k1', 'k2'),
      (data) => (data.site = [{ ...data.site[2], name: 'renamed' }, data.site[1]]),
    );
    expect(xml).toBe(
      '<v><site><name>renamed</name><peerIp>p2</peerIp><psk>k2</psk></site><site><name>s1</name><peerIp>p1</peerIp><psk>k1</psk></site></v>',
    );
  });

  test('every masked secret is asked for, except one that was just typed', async () => {
    const { needed } = await edit(
      schema,
      sites('******', '*****'),
      (data) => (data.site[0].psk = { isSet: true, value: 'new' }),
    );
    expect(needed).toEqual([{ path: 'site.1.psk', label: 'Site “s1” › Key' }]);
  });

  test('a trusted mask is sent back, unless what it is bound to has changed', async () => {
    const trust = { trustMaskedSecrets: true };
    expect((await edit(schema, sites('******'), (data) => (data.site[0].name = 'x'), trust)).needed).toEqual([]);
    expect((await edit(schema, sites('******'), (data) => (data.site[0].peerIp = 'x'), trust)).needed).toHaveLength(1);
  });

  test('a secret that the manager never shows counts as set, and is asked for', async () => {
    const hidden = z.object({ user: text(), password: secret({ secret: { hiddenWhen: () => true } }) });
    const { before, needed } = await edit(hidden, '<cli><user>a</user></cli>', (data) => (data.user = 'b'));
    expect([before.password, needed]).toEqual([{ isSet: true }, [{ path: 'password', label: 'Password' }]]);
  });
});

describe('an edit changes only what was edited', () => {
  const word = fc.oneof(
    fc.constantFrom('007', '1e3', 'true', ' Test', 'Сеть Ü 網 R&D <1>', '9007199254740993'),
    fc.string({ minLength: 1 }),
  );
  const unknown = fc
    .array(fc.tuple(fc.constantFrom('futureKnob', 'x.y', 'version2'), fc.oneof(word, fc.constant(''))), {
      maxLength: 2,
    })
    .map((pairs) => pairs.map(([name, value]) => ({ ...element(name, value), attributes: { at: value } })));

  const rule = fc.tuple(word, unknown, unknown, fc.boolean()).chain(([name, extra, inSource, enabled]) => {
    const children = [
      element('name', name),
      element('action', 'deny'),
      element('enabled', String(enabled)),
      element('source', [...inSource, element('vnicGroupId', 'vse')]),
      ...extra,
    ];
    return fc.shuffledSubarray(children, { minLength: children.length });
  });
  const change = fc.record({
    kind: fc.constantFrom('rename', 'toggle', 'remove', 'move', 'add'),
    at: fc.nat(),
    to: fc.nat(),
    name: word,
  });

  test('for any rules, unknown elements and sequence of edits', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(rule, { minLength: 6, maxLength: 10 }),
        unknown,
        fc.array(change, { maxLength: 5 }),
        async (bodies, extra, changes) => {
          const document = (rules) =>
            bare(element('firewall', [...extra, element('firewallRules', rules), element('version', '7')]));
          // The expected XML is edited by hand, element by element, with no help from the codec.
          const expected = bodies.map((children, index) =>
            element('firewallRule', [element('id', `${index}`), ...children]),
          );
          const withText = (old, name, value) => ({
            ...old,
            children: old.children.map((child) => (child.name === name ? element(name, value) : child)),
          });

          const { xml } = await edit(firewallSchema, document(expected), ({ firewallRules: rules }) => {
            for (const { kind, name, ...places } of changes) {
              const [at, to] = [places.at % rules.length, places.to % rules.length];
              if (kind === 'rename') {
                rules[at].name = name;
                expected[at] = withText(expected[at], 'name', name);
              } else if (kind === 'toggle') {
                rules[at].enabled = !rules[at].enabled;
                expected[at] = withText(expected[at], 'enabled', String(rules[at].enabled));
              } else if (kind === 'add') {
                rules.splice(at, 0, { name, action: 'accept', enabled: true });
                const fields = {
                  name,
                  action: 'accept',
                  matchTranslated: 'false',
                  enabled: 'true',
                  loggingEnabled: 'false',
                };
                expected.splice(
                  at,
                  0,
                  element(
                    'firewallRule',
                    Object.entries(fields).map(([tag, value]) => element(tag, value)),
                  ),
                );
              } else {
                for (const items of [rules, expected]) {
                  const taken = items.splice(at, 1);
                  if (kind === 'move') items.splice(to, 0, ...taken);
                }
              }
            }
          });
          expect(xml).toBe(document(expected));
        },
      ),
      { seed: 20_131, numRuns: 400 },
    );
  });
});

test('a long list is decoded in turns, to the same result', async () => {
  const ids = (count) =>
    Array.from({ length: count }, (_, at) => `<groupingObjectId>ipset-${at}</groupingObjectId>`).join('');
  const rules = Array.from(
    { length: 2500 },
    (_, at) => `<firewallRule><id>${at}</id><source>${ids(at === 1700 ? 1200 : 1)}</source></firewallRule>`,
  );
  const source = await parseXml(`<firewall><firewallRules>${rules.join('')}</firewallRules></firewall>`);
  const shape = shapeOf(firewallSchema);

  let othersRan = false;
  setImmediate(() => (othersRan = true));
  const inTurns = await decodeInTurns(shape, source);
  expect(othersRan).toBe(true);
  expect(inTurns).toEqual(decode(shape, source));
  expect(inTurns.data.firewallRules[1700].source.groupingObjectId).toHaveLength(1200);
});
