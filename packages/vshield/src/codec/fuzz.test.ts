import { catalog } from '@parapet/model/catalog';
import { complete } from '@parapet/model/schema/complete';
import { difference } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';
import { typeErrors } from '@parapet/model/schema/validate';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { decodeText } from '../xml/decode-text.ts';
import { element, serialise } from '../xml/element.ts';
import { parseXml, XmlError } from '../xml/parse.ts';
import { decode } from './decode.ts';
import { elementNames, isWrapped, itemNames } from './layout.ts';
import { patch } from './patch.ts';

const SAMPLE = Buffer.from(
  '<?xml version="1.0" encoding="UTF-8"?><a b="c&amp;"><!-- x --><d>é&#x1;</d><e><![CDATA[<]]></e><f/></a>',
);

test('damaged bytes give a document or an XmlError, and nothing else', async () => {
  const damage = fc.array(fc.tuple(fc.nat(SAMPLE.length), fc.nat(3), fc.uint8Array({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(damage, async (edits) => {
      const bytes = edits.reduce(
        (so, [at, cut, added]) => Buffer.concat([so.subarray(0, at), added, so.subarray(at + cut)]),
        SAMPLE,
      );
      const root = await (async () => parseXml(decodeText(bytes)))().catch(
        (error) => void expect(error).toBeInstanceOf(XmlError),
      );
      if (root) expect(serialise(await parseXml(serialise(root)))).toBe(serialise(root));
    }),
    { seed: 3, numRuns: 3000 },
  );
});

const oddText = fc.constantFrom(
  '',
  ' ',
  '0',
  '-1',
  '1e999',
  '007',
  'true',
  'TRUE',
  'any',
  '******',
  '__proto__',
  'constructor',
  '10.0.0.1',
  'x',
);

/** Elements with the names that a declaration expects, but missing, repeated or filled with anything. */
function children(shape, name) {
  const several = (names, inner) =>
    fc.array(
      fc.tuple(fc.constantFrom(...names), inner).map(([tag, content]) => element(tag, content)),
      { maxLength: 2 },
    );
  if (shape.kind !== 'list') return several(elementNames(shape, name), content(shape));

  const items = several(itemNames(shape, name), content(shape.item));
  return name && isWrapped(shape) ? several(elementNames(shape, name), items) : items;
}

function content(shape) {
  if (shape.kind === 'list') return children(shape, '');
  if (shape.kind !== 'group') return oddText;
  return fc.tuple(...[...shape.fields].map(([name, inner]) => children(inner, name))).map((lists) => lists.flat());
}

test.each(catalog.filter(({ read, plainText }) => read && !plainText).map((resource) => [resource.name, resource]))(
  'any reply for %s reads as data of the declared types, and saving that unchanged is no change',
  (_, { kind, schema }) => {
    const shape = shapeOf(schema);
    fc.assert(
      fc.property(content(shape), (inner) => {
        const source = element('root', inner);
        const data = JSON.parse(JSON.stringify(decode(shape, source).data ?? null)) ?? undefined;
        expect(typeErrors(shape, data)).toEqual([]);
        if (kind !== 'document') return;

        const saved = complete(shape, structuredClone(data), data);
        expect(difference(shape, data, saved, '')).toEqual([]);
        expect(() => serialise(patch(shape, source, data, saved).element)).not.toThrow();
      }),
      { seed: 5, numRuns: 25, endOnFailure: true },
    );
  },
);
