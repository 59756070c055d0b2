import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { decodeText } from './decode-text.ts';
import { element, serialise } from './element.ts';
import { MAX_DEPTH, parseXml, XmlError } from './parse.ts';

describe('parsing', () => {
  test('text stays text, with its spaces, references and CDATA', async () => {
    const root = await parseXml('<a>\n <b>007</b> <b> Test</b> <b>&#233;&amp;&lt;</b> <b>x<![CDATA[<y>]]></b>\n</a>');
    expect(root.text).toBe('');
    expect(root.children.map(({ text }) => text)).toEqual(['007', ' Test', 'é&<', 'x<y>']);
  });

  test('control characters are read, whether referred to or raw, and written back as references', async () => {
    const root = await parseXml('<a b="&#2;">&#x1;\u0007&#31;&#x20;&#10;&amp;#x1;</a>');
    expect(root.text).toBe('\u0001\u0007\u001F \n&#x1;');
    expect(serialise(root)).toContain('<a b="&#x2;">&#x1;&#x7;&#x1f; \n&amp;#x1;</a>');
  });

  test('every cut of a document is an error', async () => {
    const whole = '<firewall><firewallRules><firewallRule><id>1</id></firewallRule></firewallRules></firewall>';
    for (let length = 0; length < whole.length; length++) {
      await expect(parseXml(whole.slice(0, length)), whole.slice(0, length)).rejects.toThrow(XmlError);
    }
  });

  test('a DTD is refused, so no entity is ever expanded', async () => {
    await expect(parseXml('<!DOCTYPE a [<!ENTITY e "xx">]><a>&e;</a>')).rejects.toThrow('a DTD is not allowed');
    await expect(parseXml('<a>&e;</a>')).rejects.toThrow('undefined entity');
  });

  test('nesting past the limit is refused', async () => {
    await expect(parseXml('<a>'.repeat(100_000))).rejects.toThrow(`more than ${MAX_DEPTH} deep`);
  });

  test('an error names its line', async () => {
    await expect(parseXml('<a>\n<b>\n</c></a>')).rejects.toThrow(/^line 3: /);
  });

  test('any text survives a round trip, in an element and in an attribute', async () => {
    const text = fc.string({ unit: 'binary' }).filter((value) => !/[\uFDD0-\uFDEF\uFFFE\uFFFF]/.test(value));
    await fc.assert(
      fc.asyncProperty(text, async (value) => {
        const root = await parseXml(serialise({ ...element('a', value), attributes: { b: value } }));
        expect([root.text, root.attributes.b]).toEqual([value, value]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('decoding bytes', () => {
  test.each([
    ['UTF-8 with a mark', Buffer.from('\uFEFF<a>Ü</a>')],
    ['UTF-16 LE', Buffer.from('\uFEFF<a>Ü</a>', 'utf16le')],
    ['UTF-16 BE', Buffer.from('\uFEFF<a>Ü</a>', 'utf16le').swap16()],
    ['declared Latin-1', Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>Ü</a>', 'latin1')],
  ])('%s gives the same text', async (_, bytes) => {
    expect((await parseXml(decodeText(bytes))).text).toBe('Ü');
  });

  test('windows-1252 keeps the characters that Latin-1 lacks', () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1252"?><a>\x80\x93</a>', 'latin1');
    expect(decodeText(bytes)).toContain('<a>€“</a>');
  });

  test('errors name the line, counting blank lines at the start', async () => {
    expect(() => decodeText(Buffer.from('<a>\r\n\rÜ</a>', 'latin1'))).toThrow('line 3:');
    await expect(parseXml('\n\n<a></b>')).rejects.toThrow('line 3:');
  });

  test('bytes that are not valid are an error, not a replacement character', () => {
    expect(() => decodeText(Buffer.from('<a>Ü</a>', 'latin1'))).toThrow('not valid utf-8');
  });
});
