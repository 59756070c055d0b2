import { setTimeout as sleep } from 'node:timers/promises';

import { randomSource } from '@parapet/simulator/seed/random';
import { startSimulator } from '@parapet/simulator/simulator';
import { DEFAULT_SWITCHES } from '@parapet/simulator/switches';
import { expect, onTestFinished, test, vi } from 'vitest';

import { all, heldFeature, heldObjects, heldRuleNames, textAt } from '../../test/held.ts';
import { consoleProcesses } from '../../test/replicas.ts';

const EDITS = 1000;
const ADMINS = ['admin', 'security', 'admin', 'security', 'admin', 'security'];
const EDGES = Array.from({ length: 10 }, (_, index) => `edge-${index + 1}`);
const KILL_AT = [150, 400, 650, 900];
const FAULT_EVERY = 6;

/** Each strikes the next call that matches. The deadline of a write is 2 seconds. */
const FAULTS = [
  { only: '^(PUT|POST)', lateMs: 2500 },
  { only: '^(PUT|POST)', busyMs: 2500 },
  { only: '^(PUT|POST)', busyMs: 100 },
  { only: '^(PUT|POST)', dropCalls: true },
  { only: '^(PUT|POST)', ignoreWrites: true },
  { only: '^(PUT|POST)', forbidWrites: true },
  { only: '^(PUT|POST)', failWith: 500 },
  { only: '^(PUT|POST)', failWith: 400, errorStyle: 'status-200' },
  { only: '^GET .*config', cutReplies: true, times: 3 },
  { only: '^GET .*(config|ipset)', dropCalls: true, times: 4 },
  { only: '^GET .*config', failWith: 503, errorStyle: 'html', times: 3 },
  { latencyMs: 25 },
];

test(
  '1,000 concurrent edits, under faults and kills, lose no change, rule or key, and apply none twice',
  { timeout: 10 * 60_000 },
  async () => {
    const simulator = await startSimulator({ edges: EDGES.length });
    onTestFinished(simulator.stop);
    const held = { simulator };
    const random = randomSource('chaos');

    const sitesOf = (edge) => all(heldFeature(held, edge, 'ipsec'), 'sites/site');
    const keys = () =>
      EDGES.flatMap((edge) =>
        sitesOf(edge).map((site) => `${edge} ${textAt(site, 'peerId')} ${textAt(site, 'psk')}`),
      ).toSorted();
    const seededRules = () => EDGES.map((edge) => heldRuleNames(held, edge).filter((name) => !name.startsWith('mark')));
    const before = { keys: keys(), rules: seededRules() };
    const withSites = EDGES.filter((edge) => sitesOf(edge).length > 1);
    expect(withSites.length).toBeGreaterThan(0);

    // Every edit leaves its own mark on the manager, and gives the same as its reason.
    const rule =
      (mark, place) =>
      ({ firewallRules }) =>
        firewallRules.splice(1 + Math.floor(place * (firewallRules.length - 1)), 0, { name: mark, action: 'deny' });
    const site =
      (mark) =>
      ({ sites }) => {
        const shortest = sites.toSorted((a, b) => (a.description ?? '').length - (b.description ?? '').length)[0];
        shortest.description = `${shortest.description ?? ''} ${mark}`;
        sites.reverse();
      };
    const edits = Array.from({ length: EDITS }, (_, index) => {
      const mark = `mark${index}.`;
      const [edge, draw, place] = [random.pick(EDGES), random.next(), random.next()];
      const change =
        draw < 0.03
          ? { path: `/edges/${random.pick(withSites)}/ipsec`, edit: site(mark) }
          : draw < 0.15
            ? { path: `/scopes/${edge}/ip-sets` }
            : { path: `/edges/${edge}/firewall`, edit: rule(mark, place) };
      return { index, mark, fault: index % FAULT_EVERY === 0 && random.pick(FAULTS), ...change };
    });

    const serve = consoleProcesses(simulator, { logLevel: 'error', manager: { writeSeconds: 2 } });
    let running = serve();
    const acknowledged = [];

    /** Tries again only while it is certain that nothing was sent. */
    async function perform(user, { mark, path, edit }) {
      for (;;) {
        const admin = (await running).as(user);
        const read = edit ? await admin.fresh(path).catch(() => undefined) : { status: 200 };
        if (read?.status === 200) {
          edit?.(read.data);
          const sending = edit
            ? admin.put(`${path}?reason=${mark}`, read.data, read.etag)
            : admin.post(`${path}?reason=${mark}`, { name: mark, value: '10.0.0.1' });
          const reply = await sending.catch(() => undefined);
          if (reply?.status < 300) acknowledged.push(mark);
          if (reply?.status !== 412) return;
        }
        await sleep(10);
      }
    }

    await Promise.all(
      ADMINS.map(async (user) => {
        for (let next = edits.shift(); next; next = edits.shift()) {
          if (next.fault) Object.assign(simulator.switches, DEFAULT_SWITCHES, { times: 1 }, next.fault);
          if (KILL_AT.includes(next.index)) running = running.then((old) => old.kill()).then(() => serve());
          await perform(user, next);
        }
      }),
    );

    Object.assign(simulator.switches, DEFAULT_SWITCHES);
    await vi.waitFor(() => expect([...simulator.estate.edges.values()].some(({ busy }) => busy)).toBe(false), 30_000);
    await sleep(2600);

    const marks = [
      ...EDGES.flatMap((edge) => [
        ...heldRuleNames(held, edge),
        ...sitesOf(edge).flatMap((it) => textAt(it, 'description')?.split(' ') ?? []),
      ]),
      ...heldObjects(held).map(({ name }) => name),
    ].filter((text) => text.startsWith('mark'));
    const auditor = (await running).as('auditor');
    const { entries } = JSON.parse((await auditor.get('/api/v1/audit/export?format=json&kind=change')).text);
    const withOutcome = (...outcomes) =>
      new Set(entries.filter(({ outcome }) => outcomes.includes(outcome)).map(({ reason }) => reason));
    const notIn = (list, set) => [...list].filter((mark) => !set.has(mark));

    expect(acknowledged.length).toBeGreaterThan(EDITS / 2);
    expect(acknowledged.length).toBeLessThan(EDITS);
    expect({
      lost: notIn(acknowledged, new Set(marks)),
      unrecorded: notIn(acknowledged, withOutcome('applied')),
      twice: marks.filter((mark, index) => marks.indexOf(mark) !== index),
      recordedButAbsent: notIn(withOutcome('applied'), new Set(marks)),
      presentButDenied: notIn(marks, withOutcome('applied', 'unknown')),
      pending: [...withOutcome('pending')],
    }).toEqual({ lost: [], unrecorded: [], twice: [], recordedButAbsent: [], presentButDenied: [], pending: [] });
    expect({ keys: keys(), rules: seededRules() }).toEqual(before);
    expect((await auditor.get('/api/v1/audit/chain')).data.intact).toBe(true);
  },
);
