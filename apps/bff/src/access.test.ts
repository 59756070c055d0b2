/** Every route as every kind of caller. The routes come from the declarations, and who may use them is restated here. */
import { expect, test } from 'vitest';

import { testStack } from '../test/harness.ts';

const SECURITY = ['firewall', 'nat', 'vpn', 'loadBalancer', 'certificates', 'objects', 'spoofGuard', 'dataSecurity'];
const OPERATIONS = ['edges', 'networking', 'hosts', 'endpoint', 'virtualWires', 'managerSettings'];
const ADMINS_ALONE = ['dataSecurityScans', 'accounts', 'displayLinks', 'rawXml'];
const AREAS = [...SECURITY, ...OPERATIONS, ...ADMINS_ALONE];

const WRITES = {
  super_user: AREAS,
  enterprise_admin: AREAS,
  security_admin: SECURITY,
  vshield_admin: OPERATIONS,
  auditor: [],
  role_from_the_future: [],
};

const M = '/api/v1/managers/{managerId}';
const OPEN = ['GET /healthz', 'GET /readyz', 'GET /api/v1/managers', 'GET /api/v1/openapi.json'];
const WALL = [`GET ${M}/wall`, `GET ${M}/wall/events`];

/** All in Frankfurt, which the account `london` may not see. */
const IDS = {
  managerId: 'default',
  edgeId: 'edge-2',
  scopeId: 'edge-2',
  contextId: 'datacenter-21',
  datacenterId: 'datacenter-21',
  haIndex: '0',
  userId: 'operator',
  path: 'api/3.0/edges',
};
const QUERIES = { q: 'fra', left: 'edge-2', right: 'edge-4', edgeId: 'edge-2', contextId: 'datacenter-21' };

const nameOf = ({ method, path }) => `${method} ${path}`;
const start = (options) => testStack({ simulator: { edges: 4 }, settings: { rawXml: true }, ...options });

/** Calls every route, with an empty body where it takes one. A stream is read only as far as its status. */
async function callAll({ url, console: { routes } }, headers, wanted = () => true) {
  const replies = [];
  for (const route of routes.filter((it) => wanted(it) && nameOf(it) !== `DELETE ${M}/session`)) {
    const needed = Object.entries(route.query ?? {}).filter(
      ([name, schema]) => name === 'q' || !schema.safeParse(undefined).success,
    );
    const query = new URLSearchParams(needed.map(([name]) => [name, QUERIES[name] ?? '1']));
    const path = route.path.replaceAll(/\{(\w+)\}/g, (_, name) => IDS[name] ?? '1');
    const body = route.path.endsWith('/display-links') ? '{"name":"x"}' : '{}';

    const response = await fetch(`${url}${path}?${query}`, {
      method: route.method,
      headers: { 'content-type': 'application/json', 'if-match': '"none"', 'x-parapet-client': 'active', ...headers },
      body: route.method === 'GET' || route.method === 'DELETE' ? undefined : body,
    });
    const streaming = response.headers.get('content-type') === 'text/event-stream';
    replies.push({
      route,
      status: response.status,
      text: streaming ? ((await response.body.cancel()) ?? '') : await response.text(),
    });
  }
  return replies;
}

const basic = (user) => ({ authorization: `Basic ${btoa(`${user}:demo`)}` });
const named = (replies) => replies.map(({ route }) => nameOf(route)).toSorted();

test('with no account, only the probes and descriptions answer, and the manager is not called', async () => {
  const stack = await start();
  const replies = await callAll(stack, {});
  expect(replies.length).toBeGreaterThan(300);
  expect(named(replies.filter(({ status }) => status < 400))).toEqual(OPEN.toSorted());
  expect(named(replies.filter(({ route, status }) => route.access === 'account' && status !== 401))).toEqual([]);
  expect(stack.simulator.calls).toEqual([]);
});

test("a display link opens the wall's figures and nothing else", async () => {
  const stack = await start();
  const { token } = (await stack.as('admin').post('/display-links', { name: 'lobby' })).data;
  const cookie = (await stack.anonymous().post('/wall/session', { token })).headers.get('set-cookie').split(';')[0];

  const replies = await callAll(stack, {
    cookie: `${cookie}; parapet-default=${token}`,
    authorization: `Bearer ${token}`,
  });
  expect(named(replies.filter(({ status }) => status < 400))).toEqual([...OPEN, ...WALL].toSorted());
});

test.each(Object.entries(WRITES))(
  '%s is refused just the writes and reads that are not its own',
  { timeout: 300_000 },
  async (role, areas) => {
    const stack = await start();
    stack.simulator.estate.accounts.set('walker', { userId: 'walker', password: 'demo', role, enabled: true });
    const isWrite = ({ method, tag }) => AREAS.includes(tag) && (method !== 'GET' || tag === 'rawXml');
    const isHidden = ({ tag }) => role === 'vshield_admin' && tag?.startsWith('dataSecurity');
    const isForbidden = (route) => isHidden(route) || (isWrite(route) && !areas.includes(route.tag));

    // An id that does not exist may be noticed before the role.
    const forbidden = await callAll(stack, basic('walker'), isForbidden);
    expect(named(forbidden.filter(({ status }) => status < 400 || status >= 500))).toEqual([]);
    expect(
      named(forbidden.filter(({ route, status }) => status !== 403 && !/\{(id|scanId|sessionId)\}/.test(route.path))),
    ).toEqual([]);
    expect(stack.writes()).toEqual([]);

    const others = await callAll(
      stack,
      basic('walker'),
      (route) => !isForbidden(route) && !route.path.includes('{path}'),
    );
    expect(
      named(others.filter(({ status, text }) => status === 500 || (status === 403 && text.includes('Your role (')))),
    ).toEqual([]);
    if (areas.length === 0) expect(stack.writes()).toEqual([]);
  },
);

test(
  'a scope-limited account learns nothing of another datacenter, even when caches, history and the collector are full of it',
  { timeout: 300_000 },
  async () => {
    const serviceAccount = { user: 'parapet', password: 'demo' };
    const stack = await start({ manager: { serviceAccount, backgroundCallsPerSecond: 500 } });
    await stack.as('security').edit('/edges/edge-2/firewall', (data) => (data.defaultPolicy.loggingEnabled = true));
    const frankfurt = /fra-(shop|payments)-01/;

    const seen = await callAll(stack, basic('security'), ({ method }) => method === 'GET');
    expect(seen.filter(({ text }) => frankfurt.test(text)).length).toBeGreaterThan(10);

    const replies = await callAll(stack, basic('london'), ({ path }) => !path.includes('{path}'));
    expect(named(replies.filter(({ text }) => frankfurt.test(text)))).toEqual([]);
    expect(
      named(replies.filter(({ route, status }) => /\{(edgeId|scopeId)\}/.test(route.path) && status < 400)),
    ).toEqual([]);
    expect(
      stack.simulator.estate.audit.filter(
        ({ userName, path, status }) => userName === 'london' && /edge-2|datacenter-21/.test(path) && status < 400,
      ),
    ).toEqual([]);
  },
);
