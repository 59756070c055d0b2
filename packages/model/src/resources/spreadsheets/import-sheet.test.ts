import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { blank } from '../../schema/complete.ts';
import { vnicSchema } from '../edges/vnic.ts';
import { firewallRuleSchema } from '../firewall/firewall-schema.ts';
import { ipSetSchema } from '../objects/ip-set.ts';
import { firewallSheet } from './firewall-sheet.ts';
import { describeSheetProblem } from './grid.ts';
import { importSheet } from './import-sheet.ts';
import { ipSetSheet } from './ip-set-sheet.ts';
import { exportSheet } from './sheet.ts';

const setsNamed = (names) =>
  names.map((name, at) => ({ ...blank(ipSetSchema, { name, value: `10.0.0.${at}` }), objectId: `ipset-${at}` }));
const sheetOf = (names = [], edgeId = 'edge-1') =>
  firewallSheet(edgeId, {
    objects: { ipSets: setsNamed(names), services: [], serviceGroups: [], complete: true },
    vnics: [blank(vnicSchema, { index: 0, name: 'Uplink' })],
  });
const rule = (id, values) => ({ ...blank(firewallRuleSchema, { name: id, action: 'accept', ...values }), id });
const run = (sheet, held, text, absent) => importSheet(sheet, held, Buffer.from(text), absent);
const HEADER = 'Name,Source,Destination,Service,Action\n';

describe('importing rules', () => {
  const name = fc.oneof(
    fc.constantFrom(
      'Web',
      'web',
      ' Web',
      'any',
      '007',
      '10.0.0.1',
      'Uplink',
      'vse',
      'ipset-1',
      'Web [ipset-0]',
      '[not]',
    ),
    fc.string({ unit: fc.constantFrom(...`ab ,;"'=-\n[]`), minLength: 1 }),
  );

  test('an export changes nothing, and names the same objects on an edge without the rules', () => {
    fc.assert(
      fc.property(fc.array(name, { minLength: 1, maxLength: 6 }), (names) => {
        const ids = names.map((_, at) => `ipset-${at}`);
        const held = names.map((text, at) =>
          rule(`${at}`, {
            name: text,
            description: `${text}\r\nmore `,
            ruleTag: 131_074 + at,
            source: { groupingObjectId: ids.slice(at), vnicGroupId: ['vnic-index-0'] },
          }),
        );
        const text = exportSheet(sheetOf(names), held);
        expect(run(sheetOf(names), held, text, 'remove')).toMatchObject({
          items: held,
          edited: [],
          questions: [],
          problems: [],
        });

        const copy = run(sheetOf(names, 'edge-2'), [], text);
        expect(copy.problems).toEqual([]);
        expect(copy.items.map(({ source }) => source)).toEqual(held.map(({ source }) => source));
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  test('inline forms and lost objects survive an edit of their cell, and 007 survives Excel', () => {
    const source = { groupingObjectId: ['ipset-99'], vnicGroupId: [], ipAddress: ['1.1.1.1'], exclude: true };
    const application = { service: [{ protocol: 'tcp', port: ['80', '81'], sourcePort: [] }] };
    const held = [rule('1', { name: '007', source, application })];
    const text = exportSheet(sheetOf(), held).replace('007', '7').replace('1.1.1.1', '1.1.1.1, Uplink');
    const { items, problems } = run(sheetOf(), held, text);
    expect(problems).toEqual([]);
    expect(items).toEqual([{ ...held[0], source: { ...source, vnicGroupId: ['vnic-index-0'] } }]);
  });

  test('typed addresses and ports become objects that exist, or placeholders', () => {
    const { items } = run(sheetOf(['Web']), [], `${HEADER}a,10.0.0.0,"web; 10.9.0.0/24","TCP/80, 443, udp 53",Allow`);
    expect(items).toMatchObject([
      {
        action: 'accept',
        source: { groupingObjectId: ['ipset-0'] },
        destination: { groupingObjectId: ['ipset-0', 'new:address:10.9.0.0/24'] },
        application: { applicationId: ['new:service:tcp/80,443', 'new:service:udp/53'] },
      },
    ]);
  });

  test('accents match however they are composed, and an unclear number or a stray zero byte is named', () => {
    const text = `Tag,${HEADER}1.000,a\0,Cafe\u0301,any,any,deny`;
    expect(run(sheetOf(['Café']), [], text).problems.map(describeSheetProblem)).toEqual([
      'Line 2, column Tag: “1.000” can be read in more than one way. Enter one whole number, without separators.',
      'Line 2, column Name: Remove the control character.',
    ]);
  });

  test('rules that the file lacks keep their places, unless they are to be removed', () => {
    const held = ['a', 'b', 'c', 'd'].map((id) => rule(id));
    const text = HEADER + ['c', 'new', 'a'].map((id) => `${id},any,any,any,accept\n`).join('');
    const names = (absent) => run(sheetOf(), held, text, absent).items.map((item) => item.name);
    expect(names('keep')).toEqual(['c', 'new', 'b', 'a', 'd']);
    expect(names('remove')).toEqual(['c', 'new', 'a']);
  });

  test('the file of another edge does not overwrite rules with the same numbers', () => {
    const text = exportSheet(sheetOf([], 'edge-2'), [rule('1', { name: 'theirs' })]);
    expect(run(sheetOf(), [rule('1')], text).items.map((item) => item.name)).toEqual(['1', 'theirs']);
  });

  test('each bad cell is named by line and column, and nothing is applied', () => {
    const held = [rule('1')];
    const text = `${HEADER}ok,any,any,any,deny\nb,Web,any,tcp/99999,deny\nc,any,"any, 1.1.1.1",Telex,maybe`;
    const { items, problems } = run(sheetOf(['Web', 'Web']), held, text);
    expect(items).toBe(held);
    expect(problems.map(describeSheetProblem)).toEqual([
      'Line 3, column Source: “Web” can mean several things. Write “Web [ipset-0]” or “Web [ipset-1]”.',
      'Line 3, column Service: “99999” is not a port up to 65535 or a range such as 8000-8080.',
      'Line 4, column Destination: “any” cannot be combined with other values.',
      'Line 4, column Service: “Telex” is not a service that this edge can use, nor a port such as tcp/443.',
      'Line 4, column Action: Choose one of: accept, deny.',
    ]);
  });
});

describe('importing IP sets', () => {
  test('a set is found by its name, and keeps what the file has no column for', () => {
    const held = [{ ...setsNamed(['Web'])[0], description: 'Kept' }];
    const { edited, added } = run(ipSetSheet, held, 'name;addresses\nWeb;1.1.1.1 - 1.1.1.9 2.2.2.2\nNew;3.3.3.3');
    expect(edited).toEqual([{ ...held[0], value: '1.1.1.1-1.1.1.9,2.2.2.2' }]);
    expect(added).toMatchObject([{ name: 'New', value: '3.3.3.3' }]);
  });

  test('a repeated name or id is refused', () => {
    const text = 'Name,Addresses,Id\nWeb,1.1.1.1,ipset-0\nWeb,2.2.2.2,ipset-0';
    expect(run(ipSetSheet, setsNamed(['Web']), text).problems.map(describeSheetProblem)).toEqual([
      'Line 2, column Name: Another IP set is named “Web”.',
      'Line 3, column Id: Line 2 has this id too. Clear it in the row that is a new IP set.',
      'Line 3, column Name: Another IP set is named “Web”.',
    ]);
  });
});
