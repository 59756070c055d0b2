import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import { describe, expect, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { addRuleOutside } from '../../test/held.ts';

const FIREWALL = '/edges/edge-1/firewall';
const firewallReads = ({ simulator }) => simulator.calls.filter((line) => line.endsWith('/firewall/config')).length;

describe('lists', () => {
  test.each([
    ['at 256 a page', {}],
    ['when the manager gives smaller pages than asked for', { maxPageSize: 20 }],
    ['without pagingInfo', { noPagingInfo: true, maxPageSize: 100 }],
  ])('257 edges are each listed once %s', async (_, switches) => {
    const stack = await testStack({ simulator: { edges: 257, switches } });
    const { data } = await stack.as('auditor').get('/edges');
    expect(data.map(({ id }) => id)).toEqual(Array.from({ length: 257 }, (_unused, index) => `edge-${index + 1}`));
  });

  test.each([0, 1, 2])('%i edges are a list, even with empty wrappers left out', async (edges) => {
    const stack = await testStack({ simulator: { edges, switches: { omitEmpty: true } } });
    expect((await stack.as('auditor').get('/edges')).data).toHaveLength(edges);
  });

  test('a reply that is cut off is an error, never a shorter list', async () => {
    const stack = await testStack({ simulator: { switches: { cutReplies: true, only: 'firewall' } } });
    const { status, body } = await stack.as('auditor').get(FIREWALL);
    expect([status, body.code]).toEqual([502, 'manager-failed']);
    expect(body.detail).toContain('unclosed tag');
  });
});

describe('the cache', () => {
  test('a read has its envelope and an ETag, and honours If-None-Match', async () => {
    const auditor = (await testStack()).as('auditor');
    const { body, etag } = await auditor.get(FIREWALL);
    expect(body).toEqual({ data: expect.any(Object), fetchedAt: expect.stringMatching(/^\d{4}-.*Z$/), stale: false });
    expect((await auditor.get(FIREWALL, { 'if-none-match': etag, 'cache-control': 'max-age=0' })).status).toBe(304);
  });

  test('identical reads share one call, and no-cache makes a new one', async () => {
    const stack = await testStack({ simulator: { switches: { latencyMs: 30 } } });
    const auditor = stack.as('auditor');
    await Promise.all(Array.from({ length: 12 }, () => auditor.get(FIREWALL)));
    expect(firewallReads(stack)).toBe(1);

    addRuleOutside(stack, 'edge-1', 'outside');
    expect((await auditor.fresh(FIREWALL)).text).toContain('outside');
  });

  test('global accounts of one role share it, and no others do', async () => {
    const stack = await testStack();
    await stack.as('auditor').get(FIREWALL);
    await stack.as('parapet').get(FIREWALL);
    expect(firewallReads(stack)).toBe(1);

    await stack.as('security').get('/edges/edge-2/firewall');
    await stack.as('security').get('/edges');
    expect((await stack.as('london').get('/edges/edge-2/firewall')).status).toBe(403);
    expect(new Set((await stack.as('london').get('/edges')).data.map((edge) => edge.datacenterName))).toEqual(
      new Set(['London']),
    );
  });

  test('when the manager is down, the last good data is served as stale, and what was never read is an error', async () => {
    const stack = await testStack();
    const auditor = stack.as('auditor');
    const { data, etag } = await auditor.get(FIREWALL);
    await stack.simulator.stop();

    expect((await auditor.get(FIREWALL, { 'cache-control': 'no-cache', 'if-none-match': etag })).body).toMatchObject({
      data,
      stale: true,
    });
    expect((await auditor.get('/edges')).body).toMatchObject({
      status: 502,
      detail: expect.stringContaining('cannot be reached'),
    });

    await stack.simulator.start();
    expect((await auditor.fresh(FIREWALL)).body.stale).toBe(false);
  });

  test('it stays within its size', async () => {
    const stack = await testStack({ simulator: { rules: 600 }, settings: { cacheMegabytes: 1 } });
    for (let edge = 1; edge <= 8; edge++) await stack.as('auditor').get(`/edges/edge-${edge}/firewall`);
    expect(stack.console.services.managers.get('default').reads.cache.bytes).toBeLessThanOrEqual(2 ** 20);
  });
});

test('a write is announced to those who may know of its edge, and to nobody else', async () => {
  const stack = await testStack();
  await stack.as('london').get(FIREWALL);
  const [auditor, london] = await Promise.all(['auditor', 'london'].map((user) => stack.as(user).events()));

  for (const edge of ['edge-2', 'edge-1'])
    await stack.as('admin').edit(`/edges/${edge}/firewall`, (data) => (data.defaultPolicy.loggingEnabled = true));
  await vi.waitFor(
    () =>
      expect([auditor.text, london.text]).toEqual([
        expect.stringContaining('"edge-1"'),
        expect.stringContaining('"edge-1"'),
      ]),
    10_000,
  );
  expect(auditor.text).toContain('"edge-2"');
  expect(london.text).not.toContain('edge-2');
});

test.each(['..%2F..%2Fx', 'edge-1%3Faction=forcesync', 'edge-1;x', 'edge-1%00', '%E0%A4%A'])(
  'the id %s never reaches the manager',
  async (id) => {
    const stack = await testStack();
    expect((await stack.as('admin').get(`/edges/${id}/firewall`)).status).toBe(400);
    expect(stack.simulator.calls.filter((line) => line.includes('/edges'))).toEqual([]);
  },
);

test('a query value is checked, and one that is not declared goes nowhere', async () => {
  const stack = await testStack();
  const admin = stack.as('admin');
  expect((await admin.get('/edges/edge-1/statistics/connections?interval=60%26x=1')).body.errors[0].path).toBe(
    'interval',
  );
  const calls = stack.simulator.calls.length;
  const { body } = await admin.get('/edges/edge-1?action=forcesync&edgeId=edge-2');
  expect(body.errors.map(({ path }) => path)).toEqual(['action', 'edgeId']);
  expect(stack.simulator.calls.slice(calls)).toEqual([]);
});

test('a renewal reuses the last answer only while the manager sends the same bytes', async () => {
  const stack = await testStack();
  const { reads, accounts } = stack.console.services.managers.get('default');
  const account = await accounts.signIn({ user: 'auditor', password: 'demo' }, '127.0.0.1', 'script');
  const renew = (options) => {
    reads.cache.invalidate('everything');
    return reads.read(account, edgeFirewall, { edgeId: 'edge-1' }, options);
  };

  const first = await renew();
  const sent = stack.simulator.calls.length;
  const askedAt = Date.now();
  const same = await renew();
  expect(stack.simulator.calls).toHaveLength(sent + 1);
  expect(same.json).toBe(first.json);
  expect(same.fetchedAt).toBeGreaterThanOrEqual(askedAt);
  expect((await renew({ fresh: true })).json).not.toBe(first.json);

  addRuleOutside(stack, 'edge-1', 'stray');
  const changed = await renew();
  expect(changed.json.toString()).toContain('stray');
  expect(changed.etag).not.toBe(first.etag);
});
