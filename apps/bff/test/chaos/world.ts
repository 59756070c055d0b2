/** A manager, the built console in front of it, and all that can go wrong with them. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

import { startSimulator } from '@parapet/simulator/simulator';
import { DEFAULT_SWITCHES } from '@parapet/simulator/switches';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';

import { DATABASE_FILE } from '../../src/storage/database.ts';
import { tempFolder } from '../harness.ts';
import { addRuleOutside, all, heldFeature, heldObjects, heldRuleNames, print, textAt } from '../held.ts';
import { newDatabase, onPostgres } from '../postgres.ts';
import { consoleProcesses } from '../replicas.ts';
import { postgresRelay } from '../storage-faults.ts';

const edges = (first, count) => Array.from({ length: count }, (_, index) => `edge-${first + index}`);
/** Everybody edits the busy edges, so most timers there are overtaken. The quiet ones get only timed changes. */
export const BUSY_EDGES = edges(1, 16);
export const QUIET_EDGES = edges(17, 6);
/** Its IP sets are restored to their first version now and then. */
export const RESTORED_EDGE = 'edge-23';
export const EDGES = [...BUSY_EDGES, ...QUIET_EDGES, RESTORED_EDGE];
export const WRITE_SECONDS = 2;
export const MAX_CALLS = 8;

/** Each strikes the next call that matches. */
export const MANAGER_FAULTS = [
  { lateMs: 2500 },
  { busyMs: 2500 },
  { busyMs: 100 },
  { dropCalls: true },
  { ignoreWrites: true },
  { forbidWrites: true },
  { failWith: 500 },
  { failWith: 400, errorStyle: 'status-200' },
  { only: '^GET .*config', cutReplies: true, times: 3 },
  { only: '^GET .*(config|ipset)', dropCalls: true, times: 4 },
  { only: '^GET .*config', failWith: 503, errorStyle: 'html', times: 3 },
  { latencyMs: 25 },
];

const isMark = (text) => text.startsWith('mark');

export async function startWorld() {
  const simulator = await startSimulator({ edges: EDGES.length });
  onTestFinished(simulator.stop);
  const { estate, switches } = simulator;
  const held = { simulator };

  const relay = onPostgres && (await postgresRelay(await newDatabase()));
  if (relay) onTestFinished(relay.close);
  const dataDir = join(tempFolder(), 'data');
  const start = consoleProcesses(simulator, {
    logLevel: 'error',
    ...(relay ? { database: relay.url } : { dataDir }),
    manager: {
      writeSeconds: WRITE_SECONDS,
      maxCalls: MAX_CALLS,
      backgroundCallsPerSecond: 5,
      serviceUser: 'parapet',
      servicePasswordVariable: 'SERVICE_PASSWORD',
    },
  });
  const serve = () => start({ SERVICE_PASSWORD: 'demo' });
  const first = await serve();
  const replicas = [Promise.resolve(first), ...(relay ? [serve()] : [])];
  await Promise.all(replicas);
  let outages = Promise.resolve();

  const sitesOf = (edge) => all(heldFeature(held, edge, 'ipsec'), 'sites/site');
  const foreign = () => heldObjects(held).filter(({ scopeId }) => !EDGES.includes(scopeId));
  const describe = (object) =>
    `${object.id} ${object.revision} ${object.name} ${object.content.map((it) => print(it))}`;
  const expectedForeign = new Map(foreign().map((object) => [object.id, describe(object)]));

  const STORAGE_FAULTS = relay
    ? [() => (relay.stop(), relay.resume), () => (relay.freeze(), relay.resume)]
    : [
        () => {
          const other = new Sqlite(join(dataDir, DATABASE_FILE), { fileMustExist: true });
          other.exec('begin immediate');
          return () => other.close();
        },
        // With no room for files, every write fails as on a full disk. Without the tool, this fault does nothing.
        async () => {
          const { pid } = (await replicas[0]).command.child;
          const limit = (bytes) => spawnSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]);
          limit(0);
          return () => limit('unlimited');
        },
      ];

  const world = {
    simulator,
    replicas,
    withSites: BUSY_EDGES.filter((edge) => sitesOf(edge).length > 1),
    /** Whose write first put each mark on the manager. */
    authors: new Map(),
    passwordChanges: 0,

    /** With the password that the user has now. */
    as: async (user, replica = 0) =>
      (await replicas[replica % replicas.length]).as(user, estate.accounts.get(user).password),

    /** Every edit leaves its own mark on the manager. */
    marks: () =>
      [
        ...EDGES.flatMap((edge) => heldRuleNames(held, edge)),
        ...world.withSites.flatMap((edge) =>
          sitesOf(edge).flatMap((it) => textAt(it, 'description')?.split(' ') ?? []),
        ),
        ...heldObjects(held).map(({ name }) => name),
      ].filter(isMark),

    /** What no edit means to change. */
    rest: () => ({
      keys: EDGES.flatMap((edge) =>
        sitesOf(edge).map((it) => `${edge} ${textAt(it, 'peerId')} ${textAt(it, 'psk')}`),
      ).toSorted(),
      rules: EDGES.map((edge) => heldRuleNames(held, edge).filter((name) => !isMark(name) && name !== 'outside')),
    }),
    touchedElsewhere() {
      const now = new Map(foreign().map((object) => [object.id, describe(object)]));
      return [...new Set([...now.keys(), ...expectedForeign.keys()])].filter(
        (id) => now.get(id) !== expectedForeign.get(id),
      );
    },

    failManager: (fault) => Object.assign(switches, DEFAULT_SWITCHES, { only: '^(PUT|POST|DELETE)', times: 1 }, fault),
    addRuleOutside: (edge) => addRuleOutside(held, edge, 'outside'),
    renameGlobalSetOutside(name) {
      const set = foreign().find(({ kind, scopeId }) => kind === 'ipset' && scopeId === 'globalroot-0');
      const untouched = describe(set) === expectedForeign.get(set.id);
      Object.assign(set, { name, revision: set.revision + 1 });
      if (untouched) expectedForeign.set(set.id, describe(set));
    },
    changePassword(user) {
      estate.accounts.get(user).password = `password ${++world.passwordChanges}`;
    },
    /** Kills and outages take turns, because a console does not start without its storage. */
    kill(replica) {
      const place = replica % replicas.length;
      outages = outages.then(() => (replicas[place] = replicas[place].then((old) => old.kill()).then(() => serve())));
    },
    failStorage(kind, ms) {
      outages = outages.then(async () => {
        const mend = await STORAGE_FAULTS[kind % STORAGE_FAULTS.length]();
        await sleep(ms);
        mend();
      });
    },
    async calm() {
      await outages;
      Object.assign(switches, DEFAULT_SWITCHES);
    },
  };

  estate.onWrite = (user) => {
    for (const mark of world.marks()) if (!world.authors.has(mark)) world.authors.set(mark, user);
  };
  return world;
}
