import { decodeFlow } from '@parapet/model/resources/flows/flow';
import { interpret, ManagerClient } from '@parapet/vshield/client/manager-client';
import { expect, onTestFinished, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { countBlockedFlows } from './blocked-flows.ts';
import { FlowAggregate } from './flow-aggregate.ts';
import { Ranking } from './ranking.ts';
import { readFlows } from './read-flows.ts';

// The simulator begins a TCP or UDP flow every 20 seconds.
const TO = Math.floor(Date.now() / 60_000) * 60_000;
const range = (flows, to = TO) => `/flows/datacenter-2?from=${to - flows * 20_000}&to=${to}`;
const sessionsOf = (flows) => flows.reduce((sum, { sessions }) => sum + sessions, 0);
const start = (switches = {}) => testStack({ simulator: { edges: 2, switches } });

test.each([{ maxPageSize: 64 }, { maxPageSize: 100, noPagingInfo: true }])(
  'every flow is counted once with %j',
  async (switches) => {
    const api = (await start(switches)).as('auditor');
    const { data } = await api.get(range(300));
    const blocked = data.flows.filter(({ verdict }) => verdict !== 'allowed');

    expect(data).toMatchObject({ done: true, read: 300, matched: 300, approximate: false });
    expect(data.cutShort).toBeUndefined();
    expect(new Set(data.flows.map(({ startTime }) => startTime)).size).toBe(300);
    expect(data.totals).toMatchObject({
      blocked: sessionsOf(blocked),
      allowed: sessionsOf(data.flows) - sessionsOf(blocked),
    });
    expect(data.overTime.reduce((sum, bucket) => sum + bucket.blocked, 0)).toBe(data.totals.blocked);
    const [top] = data.topServices;
    expect(top.allowed + top.blocked).toBe(sessionsOf(data.flows.filter(({ service }) => service === top.key)));
    expect((await api.get(`${range(300)}&verdict=blocked`)).data.flows).toEqual(blocked);
  },
);

test('progress is told, and asking again continues the same reading', async () => {
  const stack = await start({ maxPageSize: 10, latencyMs: 100 });
  const ask = async () => (await stack.as('auditor').get(`${range(100)}&progress=true`)).data;

  expect(await ask()).toMatchObject({ done: false, flows: [] });
  await vi.waitFor(async () => expect(await ask()).toMatchObject({ done: true, read: 100, total: 100 }), 30_000);
  expect(stack.simulator.calls.filter((line) => line.includes('flowstats'))).toHaveLength(10);
});

test("one account never gets another's summary, and bad ranges and replies are errors", async () => {
  const stack = await start();
  const api = stack.as('security');
  stack.simulator.estate.accounts.get('london').scope = ['datacenter-21'];

  expect((await api.get(range(50))).status).toBe(200);
  expect((await stack.as('london').get(range(50))).status).toBe(403);
  for (const query of ['from=5', 'from=9&to=5', 'minutes=0', 'minutes=x', 'flowType=ICMP', `from=0&to=${TO}`])
    expect([query, (await api.get(`/flows/datacenter-2?${query}`)).status]).toEqual([query, 400]);

  Object.assign(stack.simulator.switches, { cutReplies: true, only: 'flowstats', times: 1 });
  expect((await api.get(range(60))).body.code).toBe('manager-failed');
  expect((await api.get(range(60))).data.read).toBe(60);
});

test('a summary that meets the limit says so, with the times that it covers', async () => {
  const { url, fingerprint } = (await start({ maxPageSize: 40 })).simulator;
  const limits = { maxCalls: 1, readSeconds: 30, backgroundCalls: 1, backgroundCallsPerSecond: 1 };
  const client = new ManagerClient({ url, fingerprint, ...limits });
  onTestFinished(() => client.close());

  const from = TO - 300 * 20_000;
  const aggregate = new FlowAggregate(from, TO, {});
  const caller = { credential: { user: 'auditor', password: 'demo' } };
  for await (const batch of readFlows(
    client,
    caller,
    { contextId: 'datacenter-2', flowType: 'TCP_UDP', from, to: TO },
    100,
  ))
    aggregate.add(batch);

  expect(aggregate.summary(true)).toMatchObject({
    read: 100,
    total: 300,
    cutShort: 'limit',
    covered: { from, to: from + 99 * 20_000 },
  });
});

/** A manager that answers with the flows that `pageAt` gives for a start index. */
function managerWith(pageAt, total, root = 'FlowStatsPage') {
  const flow = (time) =>
    `<flowStatsTcpUdp><startTime>${time}</startTime><blocked>${time % 3}</blocked></flowStatsTcpUdp>`;
  const send = (_call, _params, _caller, { query }) => {
    const flows = pageAt(Number(query.startIndex)).map(flow).join('');
    const body = Buffer.from(`<${root}><pagingInfo><totalCount>${total}</totalCount></pagingInfo>${flows}</${root}>`);
    return interpret({ status: 200, headers: {}, body });
  };
  return (limit) => countBlockedFlows({ send }, {}, { contextId: 'vm-1', flowType: 'TCP_UDP', from: 0, to: 99 }, limit);
}

test('a count says when it is not whole', async () => {
  const threes = (index) => [index, index + 1, index + 2];
  expect(await managerWith(threes, 9)(9)).toEqual({ flows: 9, blocked: 6, bySpoofGuard: 3, complete: true });
  expect(await managerWith(threes, 9)(6)).toMatchObject({ flows: 6, complete: false });
  expect(await managerWith(threes, 9)(4)).toMatchObject({ flows: 4, complete: false });
  expect(await managerWith((index) => (index ? [] : [1]), 9)()).toMatchObject({ flows: 1, complete: false });
  await expect(managerWith(() => [1, 2], 9)()).rejects.toThrow('same page');
  await expect(managerWith(threes, 9, 'list')()).rejects.toThrow('<FlowStatsPage> was expected');
});

test("the manager's codes are decoded, and unknown ones are kept", () => {
  expect(decodeFlow({ protocol: '1', destinationPort: '53', blocked: '2', direction: '0' }, 'TCP_UDP')).toMatchObject({
    service: 'udp/53',
    verdict: 'spoofGuard',
    direction: 'To the VM',
  });
  expect(decodeFlow({ protocol: '5', destinationPort: '138', blocked: '7' }, 'TCP_UDP')).toMatchObject({
    service: 'protocol 5/138',
    verdict: 'unknown',
  });
});

test('a ranking keeps its heavy keys through a flood of others, and says that it dropped some', () => {
  const ranking = new Ranking(100);
  for (let count = 0; count < 1000; count++) {
    ranking.add('heavy', { allowed: 1, blocked: 0, bytes: 0 });
    ranking.add(`scan ${count}`, { allowed: 0, blocked: 1, bytes: 0 });
  }
  expect(ranking.top(1)).toMatchObject([{ key: 'heavy', allowed: 1000 }]);
  expect(ranking.top(1000).length).toBeLessThanOrEqual(100);
  expect(ranking.approximate).toBe(true);
});
