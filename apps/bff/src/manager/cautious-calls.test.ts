/** The simulator takes more than every manager is known to. Parapet's own calls keep to the narrower form. */
import { catalog } from '@parapet/model/catalog';
import { serialise } from '@parapet/vshield/xml/element';
import { expect, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldFeature, node, one } from '../../test/held.ts';

async function bodiesOf(stack, path, change) {
  const send = vi.spyOn(stack.console.services.managers.get('default').client, 'send');
  expect((await stack.as('admin').edit(path, change)).status).toBe(200);
  const bodies = send.mock.calls.flatMap(([, , , options]) => (options?.body ? [String(serialise(options.body))] : []));
  send.mockRestore();
  return bodies;
}

test('NAT goes out without generated rules, ports for SNAT, or empty elements', async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const snat = { action: 'snat', vnic: 0, originalAddress: '10.10.4.0/25', translatedAddress: '198.51.100.6' };
  const held = one(heldFeature(stack, 'edge-1', 'nat'), 'natRules').nodes;
  held[0].nodes.find(({ tag }) => tag === 'description').value = '';
  held.unshift(node('natRule', { ruleId: 200_000, ruleType: 'internal_high', ...snat }));

  const [body] = await bodiesOf(stack, '/edges/edge-1/nat', ({ natRules }) => natRules.push(snat));
  const snatRules = body.split('<natRule>').filter((rule) => rule.includes('>snat<'));
  expect(snatRules).toHaveLength(4);
  expect(snatRules.join('')).not.toMatch(/protocol|Port|icmpType/);
  expect(body).not.toMatch(/internal_high|200000|\/>/);

  const [emptied] = await bodiesOf(stack, '/edges/edge-1/nat', ({ natRules }) => natRules.splice(1));
  expect(emptied).not.toContain('natRule');
});

test("an interface's type goes out in lower case", async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const [body] = await bodiesOf(stack, '/edges/edge-1/interfaces/1', (vnic) => (vnic.name = 'renamed'));
  expect(body).toContain('<type>internal</type>');
});

test.each(['json', '406'])(
  'XML is asked for by name, where a manager would otherwise answer %s',
  async (withoutAccept) => {
    const stack = await testStack({ simulator: { edges: 1, switches: { withoutAccept } }, settings: { rawXml: true } });
    const admin = stack.as('admin');
    expect((await admin.edit('/edges/edge-1/nat', (nat) => (nat.enabled = false))).data.enabled).toBe(false);
    expect((await admin.get('/api/3.0/edges')).text).toContain('<pagedEdgeList>');
  },
);

test('no list is read in pages larger than the guide allows', () => {
  const sizes = catalog.flatMap(({ paging }) => paging?.pageSize ?? []);
  expect(sizes).not.toEqual([]);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(1024);
});
