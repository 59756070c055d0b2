/** Reads of a firewall of 2,000 rules, on a manager 50 ms away, beside a plain proxy and Express serving from memory. */
import { Agent, get } from 'node:http';
import { fileURLToPath } from 'node:url';

import { lightClient } from './light-client.ts';
import { median, report, timeOf } from './measure.ts';
import { consoleProcess, simulatorProcess, startProcess } from './processes.ts';

const CLIENTS = 8;
const WARM_UP_SECONDS = 4;
const M = '/api/v1/managers/default';
const FIREWALL = `${M}/edges/edge-1/firewall`;
const FRESH = { 'cache-control': 'no-cache' };
const agent = new Agent({ keepAlive: true });

function read(url, headers) {
  return new Promise((resolve, reject) => {
    get(url, { agent, auth: 'admin:demo', headers }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${url} answered ${response.statusCode}`));
      response.on('end', resolve).resume();
    }).on('error', reject);
  });
}

async function rateOf(seconds, urlOf, headers) {
  const sent = headers?.cookie ? headers : { authorization: `Basic ${btoa('admin:demo')}`, ...headers };
  const clients = await Promise.all(Array.from({ length: CLIENTS }, (_, client) => lightClient(urlOf(client), sent)));
  const started = performance.now();
  let count = 0;
  const work = async (client) => {
    for (; performance.now() - started < seconds * 1000; count++) await client.read();
    client.close();
  };
  await Promise.all(clients.map(work));
  return (count * 1000) / (performance.now() - started);
}

/** Mean rates over many short turns, so that a machine's drift meets every case alike and renewing the cache counts. */
async function inTurns(cases, turns, seconds) {
  const rates = {};
  for (const [urlOf, headers] of Object.values(cases)) await rateOf(WARM_UP_SECONDS, urlOf, headers);
  for (let turn = 0; turn < turns; turn++) {
    // In a fixed order, the cache would always run out on the same case.
    const all = Object.entries(cases);
    const order = [...all.slice(turn % all.length), ...all.slice(0, turn % all.length)];
    for (const [name, [urlOf, headers]] of turn % 2 ? order.toReversed() : order)
      rates[name] = (rates[name] ?? 0) + (await rateOf(seconds, urlOf, headers)) / turns;
  }
  return rates;
}

const reference = (...args) =>
  startProcess(
    ['--import', 'tsx', fileURLToPath(new URL('reference-server.ts', import.meta.url)), ...args],
    /at (?<url>\S+)\n/,
  );

async function throughput() {
  const simulator = await simulatorProcess('--edges', `${CLIENTS}`, '--rules', '2000', '--switch', 'latencyMs=50');
  const parapet = await consoleProcess(simulator);
  const [proxy, memory] = await Promise.all([
    reference('proxy', simulator.url),
    reference('memory', parapet.url + FIREWALL),
  ]);
  const signedIn = await fetch(`${parapet.url}${M}/session`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ user: 'admin', password: 'demo' }),
  });
  const cookie = signedIn.headers.get('set-cookie').split(';')[0];

  const warm = {
    memory: [() => memory.url],
    basic: [() => parapet.url + FIREWALL],
    cookie: [() => parapet.url + FIREWALL, { cookie }],
  };
  // Each client has an edge of its own, or they would share their calls.
  const cold = {
    proxy: [(client) => `${proxy.url}/api/3.0/edges/edge-${client + 1}/firewall/config`],
    fresh: [(client) => `${parapet.url}${M}/edges/edge-${client + 1}/firewall`, FRESH],
  };
  const rates = { ...(await inTurns(warm, 24, 1)), ...(await inTurns(cold, 4, 4)) };
  const rate = (name) => rates[name];

  for (const name of Object.keys(rates)) report(`${name}, reads a second`, rate(name));
  for (const name of ['basic', 'cookie']) {
    report(`warm with ${name} against the proxy`, rate(name) / rate('proxy'), { unit: '×', atLeast: 100 });
    report(`warm with ${name} against memory`, rate(name) / rate('memory'), { unit: '×', atLeast: 0.7 });
  }
  report('fresh against the proxy', rate('fresh') / rate('proxy'), { unit: '×', atLeast: 1 });
  for (const server of [simulator, parapet, proxy, memory]) server.stop();
}

/** The time of a fresh read, and the longest that another user's small read waits meanwhile. */
async function freshRead(path, ...flags) {
  const simulator = await simulatorProcess(...flags);
  const parapet = await consoleProcess(simulator);
  const ms = await timeOf(() => read(parapet.url + path, FRESH));

  const waits = [];
  for (let run = 0; run < 3; run++) {
    const large = { done: false, longest: 0 };
    void read(parapet.url + path, FRESH).then(() => (large.done = true));
    while (!large.done) {
      const started = performance.now();
      await read(`${parapet.url}${M}/session`);
      large.longest = Math.max(large.longest, performance.now() - started);
    }
    waits.push(large.longest);
  }
  for (const server of [simulator, parapet]) server.stop();
  return { ms, wait: median(waits) };
}

await throughput();

const [rules, manyRules] = [
  await freshRead(FIREWALL, '--edges', '1', '--rules', '2000'),
  await freshRead(FIREWALL, '--edges', '1', '--rules', '20000'),
];
report(`20,000 rules (${Math.round(manyRules.ms)} ms) against 2,000`, manyRules.ms / rules.ms, {
  unit: '×',
  atMost: 12,
});
report(
  `another user's longest wait (${Math.round(manyRules.wait)} ms) against that read`,
  manyRules.wait / manyRules.ms,
  { unit: '×' },
);

const [edges, manyEdges] = [
  await freshRead(`${M}/edges`, '--edges', '200'),
  await freshRead(`${M}/edges`, '--edges', '2000'),
];
report(`2,000 edges (${Math.round(manyEdges.ms)} ms) against 200`, manyEdges.ms / edges.ms, { unit: '×', atMost: 12 });
agent.destroy();
