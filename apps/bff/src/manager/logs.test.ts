import { managerAuditLog } from '@parapet/model/resources/manager/logs';
import { addSystemEvent, auditLogOf, eventLogOf } from '@parapet/simulator/manager/logs';
import { node } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { capturePath, hasCaptures } from '../../test/captures.ts';
import { testStack } from '../../test/harness.ts';
import { MAX_SEARCHED, newestSystemEvents } from './log-search.ts';
import { walkLog } from './log-walk.ts';

async function withEvents(count, switches = {}, options = {}) {
  const stack = await testStack({ simulator: { edges: 0, switches }, ...options });
  for (let n = 1; n <= count; n++) {
    const severity = n % 100 === 0 ? 'High' : 'Low';
    addSystemEvent(stack.simulator.estate, { timestamp: n * 1000, severity, message: `Event no${n}.` });
  }
  return stack;
}

const idsOf = ({ data }) => data.entries.map(({ eventId }) => Number(eventId));
const countdown = (from, to = 1) => Array.from({ length: from - to + 1 }, (_, n) => from - n);

test.each([
  [0, {}],
  [1, { noPagingInfo: true }],
  [257, {}],
  [600, { maxPageSize: 100 }],
  [600, { noPagingInfo: true }],
])('%i events are paged newest first, each once: %o', async (count, switches) => {
  const auditor = (await withEvents(count, switches)).as('auditor');
  const seen = [];
  for (let query = ''; query !== undefined;) {
    const reply = await auditor.get(`/system-events?limit=250${query}`);
    expect(reply.data.total).toBe(count);
    seen.push(...idsOf(reply));
    query = reply.data.next && `&cursor=${reply.data.next}`;
  }
  expect(seen).toEqual(countdown(count));
});

test('a cursor keeps its place when events arrive and old ones are purged', async () => {
  const stack = await withEvents(600);
  const { next } = (await stack.as('auditor').get('/system-events')).data;
  addSystemEvent(stack.simulator.estate, { message: 'New' });
  eventLogOf(stack.simulator.estate).entries.splice(0, 30);
  expect(idsOf(await stack.as('auditor').fresh(`/system-events?cursor=${next}`))).toEqual(countdown(500, 401));
});

test('a long log costs only the pages that are looked at, and a search says where it stopped', async () => {
  const stack = await withEvents(6100);
  const manager = stack.console.services.managers.get('default');
  const account = await manager.accounts.service({ user: 'parapet', password: 'demo' });
  const newest = await newestSystemEvents(manager, account, { limit: 50, from: 6_098_000 });
  expect(newest.map(({ eventId }) => eventId)).toEqual(['6100', '6099', '6098']);
  expect(stack.simulator.calls.filter((line) => line.includes('systemevent'))).toHaveLength(2);

  const first = await stack.as('auditor').get('/system-events?q=no7.');
  expect(first.data).toMatchObject({ entries: [], searched: MAX_SEARCHED });
  expect(idsOf(await stack.as('auditor').get(`/system-events?q=no7.&cursor=${first.data.next}`))).toEqual([7]);
});

test('a filter applies to the list and to its export, where text stays text', async () => {
  const stack = await withEvents(600);
  const auditor = stack.as('auditor');
  const filter = 'severity=high&from=1970-01-01T00:03:20Z&to=1970-01-01T00:08:20Z';
  expect(idsOf(await auditor.get(`/system-events?${filter}`))).toEqual([500, 400, 300, 200]);
  expect((await auditor.get(`/system-events/export?${filter}`)).text.trim().split('\r\n')).toHaveLength(5);

  addSystemEvent(stack.simulator.estate, { timestamp: 700_000, message: '=1+1' });
  const lines = (await auditor.get('/system-events/export')).text.trim().split('\r\n');
  expect(lines).toHaveLength(602);
  expect(lines[1]).toBe(`1970-01-01T00:11:40.000Z,601,,"'=1+1",,,,`);

  for (const bad of ['limit=1001', 'cursor=x', 'from=yesterday', 'sevrity=High'])
    expect((await auditor.get(`/system-events?${bad}`)).status).toBe(400);
  expect((await stack.as('london').get('/system-events/export')).status).toBe(403);
});

test('an export that fails halfway breaks off instead of ending short', async () => {
  const stack = await withEvents(600, { failWith: 500, only: 'startIndex=256' });
  await expect(stack.as('auditor').get('/system-events/export')).rejects.toThrow(/terminated|fetch failed/);
});

test("the audit log names who made a change, and never shows an entry's configuration", async () => {
  const stack = await testStack({ simulator: { edges: 2 } });
  auditLogOf(stack.simulator.estate).entries.push(node('auditLog', { id: 401, newValue: '<psk>MARKER</psk>' }));
  await stack.as('CORP\\netops').post('/vxlan/udp-port', { port: 4789 });

  const reply = await stack.as('auditor').get('/manager-audit-log');
  expect(reply.data.entries[0]).toMatchObject({ id: '402', userName: 'netops@CORP', module: 'VDN', status: 'SUCCESS' });
  expect(reply.text).not.toContain('MARKER');
  const { entries } = (await stack.as('auditor').get('/manager-audit-log?user=corp%5Cnetops')).data;
  expect(new Set(entries.map(({ userName }) => userName))).toEqual(new Set(['netops@CORP']));
});

test('a manager that gives its newest entry first is read in the same order', async () => {
  const held = countdown(300).map((id) => ({ id: String(id) }));
  const readPage = async ({ startIndex, pageSize }) => ({
    pagingInfo: { totalCount: 300, sortOrderAscending: false },
    entries: held.slice(Number(startIndex), Number(startIndex) + Number(pageSize)),
  });
  const seen = [];
  for await (const { id } of (await walkLog(managerAuditLog, readPage, { index: 280, id: '281' })).entries)
    seen.push(Number(id));
  expect(seen).toEqual(countdown(280));
});

test.skipIf(!hasCaptures)('the captured audit page shows its two entries of 1,011', async () => {
  const auditor = (await testStack({ simulator: { load: capturePath('nsxv-audit-log-1.xml') } })).as('auditor');
  expect((await auditor.get('/manager-audit-log')).data).toEqual({
    total: 1011,
    searched: 2,
    entries: [
      expect.objectContaining({ id: '1011', timestamp: 1_453_411_907_550, resource: 'TAG-CREATED-BY-CMP' }),
      expect.objectContaining({ id: '1010', timestamp: 1_453_411_865_978 }),
    ],
  });
  expect((await auditor.get('/manager-audit-log/page')).data.pagingInfo).toMatchObject({ startIndex: 1009 });
});
