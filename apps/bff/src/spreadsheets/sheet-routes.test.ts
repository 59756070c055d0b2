import { isGenerated } from '@parapet/model/resources/firewall/firewall-schema';
import { firewallSheet } from '@parapet/model/resources/spreadsheets/firewall-sheet';
import { importSheet } from '@parapet/model/resources/spreadsheets/import-sheet';
import { ipSetSheet } from '@parapet/model/resources/spreadsheets/ip-set-sheet';
import { natSheet } from '@parapet/model/resources/spreadsheets/nat-sheet';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';

const own = (rules) => rules.filter((rule) => !isGenerated(rule));

test.each([{}, { oddText: true }])('exports imported again change nothing, with the switches %o', async (switches) => {
  const api = (await testStack({ simulator: { switches } })).as('auditor');
  const data = async (path) => (await api.get(path)).data;
  let rows = 0;

  for (const edgeId of ['edge-1', 'edge-2', 'edge-7', 'edge-9']) {
    const edge = `/edges/${edgeId}`;
    const context = { vnics: (await data(edge)).vnics, objects: await data(`/scopes/${edgeId}/visible-objects`) };
    const sheets = [
      [`${edge}/firewall`, firewallSheet(edgeId, context), ({ firewallRules }) => own(firewallRules)],
      [`${edge}/nat`, natSheet(edgeId, context), ({ natRules }) => own(natRules)],
      [`/scopes/${edgeId}/ip-sets`, ipSetSheet, (sets) => sets],
    ];
    for (const [path, sheet, itemsOf] of sheets) {
      const held = itemsOf(await data(path));
      const file = Buffer.from((await api.get(`${path}.csv`)).text);
      expect(importSheet(sheet, held, file, 'remove')).toMatchObject({
        items: held,
        unchanged: held.length,
        questions: [],
        problems: [],
      });
      rows += held.length;
    }
  }
  expect(rows).toBeGreaterThan(20);
});
