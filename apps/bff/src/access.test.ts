/** Every route as every kind of caller. The routes come from the declarations, and who may use them is restated here. */
import { catalog } from '@parapet/model/catalog';
import { describe, expect, test } from 'vitest';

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
async function callAll({ url, console: { routes } }, headers, wanted = () => true, ids = IDS) {
  const replies = [];
  for (const route of routes.filter((it) => wanted(it) && nameOf(it) !== `DELETE ${M}/session`)) {
    const needed = Object.entries(route.query ?? {}).filter(
      ([name, schema]) => name === 'q' || !schema.safeParse(undefined).success,
    );
    const query = new URLSearchParams(needed.map(([name]) => [name, QUERIES[name] ?? '1']));
    const path = route.path.replaceAll(/\{(\w+)\}/g, (_, name) => ids[name] ?? '1');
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

const isChange = ({ method, access }) => method !== 'GET' && access === 'account';

describe('a write that never reaches the manager', () => {
  const LINK = `POST ${M}/display-links`;
  const declared = catalog.flatMap(({ route }) => [`${M}${route}`, `${M}${route}/{id}`]);
  const isLocal = (route) =>
    isChange(route) &&
    !['rawXml', 'vpn'].includes(route.tag) &&
    ![...declared, `${M}/changes`, `${M}/session`].includes(route.path);

  /** Calls each such route as an admin whose last check is recent, just after `meanwhile`. */
  async function eachAfter(meanwhile) {
    const stack = await start();
    const replies = [];
    for (const [index, route] of stack.console.routes.filter(isLocal).entries()) {
      const userId = `admin${index}`;
      const account = { userId, password: 'demo', role: 'enterprise_admin', enabled: true };
      stack.simulator.estate.accounts.set(userId, account);
      Object.assign(stack.simulator.switches, { failWith: 0, only: '' });
      expect((await stack.as(userId).get('/session')).status).toBe(200);

      meanwhile(account, stack.simulator.switches);
      replies.push(...(await callAll(stack, basic(userId), (other) => other === route)));
    }
    expect(named(replies)).toEqual(expect.arrayContaining([LINK, `POST ${M}/rollbacks/{changeId}/confirm`]));
    return replies;
  }

  test('is refused to an account that has just been disabled', async () => {
    const replies = await eachAfter((account) => (account.enabled = false));
    expect(named(replies.filter(({ status }) => status !== 401))).toEqual([]);
  });

  test.each(['', 'usermgmt'])('goes on while the manager fails at “%s”, unless it makes a link', async (only) => {
    const replies = await eachAfter((_account, switches) => Object.assign(switches, { failWith: 503, only }));
    expect(named(replies.filter(({ status }) => status !== 404))).toEqual([LINK]);
    expect(replies.find(({ route }) => nameOf(route) === LINK).status).toBe(502);
  });

  test.each([
    ['is down', (simulator) => simulator.stop()],
    ['hangs', (simulator) => (simulator.switches.latencyMs = 600_000)],
  ])('a timer is confirmed and a link revoked while the manager %s', { timeout: 60_000 }, async (_, fail) => {
    const stack = await start({ manager: { readSeconds: 600 } });
    const admin = stack.as('admin');
    const link = (await admin.post('/display-links', { name: 'lobby' })).data;
    const saved = await admin.edit('/edges/edge-1/firewall', (data) => (data.enabled = false), '?rollbackSeconds=600');

    await fail(stack.simulator);
    expect((await admin.post(`/rollbacks/${saved.body.change.changeId}/confirm`)).status).toBe(204);
    expect((await admin.delete(`/display-links/${link.id}`)).status).toBe(204);
  });

  test('goes by the role that the account has now', async () => {
    const stack = await start();
    const admin = stack.as('admin');
    const saved = await admin.edit('/edges/edge-1/firewall', (data) => (data.enabled = false), '?rollbackSeconds=600');

    stack.simulator.estate.accounts.get('admin').role = 'auditor';
    expect((await admin.post(`/rollbacks/${saved.body.change.changeId}/confirm`)).status).toBe(403);
  });
});

describe('a narrow scope', () => {
  const LONDON = {
    ...IDS,
    edgeId: 'edge-1',
    scopeId: 'edge-1',
    contextId: 'datacenter-2',
    datacenterId: 'datacenter-2',
  };
  /** The writes that stay in one place. Every other concerns the whole manager. */
  const PLACED =
    /^\/(edges|scopes|app-firewall|datacenters|spoofguard|hosts|virtual-wires|app-settings\/exclusions|security-profile|changes|rollbacks|alerts)(\/|$)/;
  const isPlaced = ({ path }) => PLACED.test(path.slice(M.length));
  const forScope = ({ status, text }) => status === 403 && text.includes('global scope');

  async function narrowAdmin() {
    const stack = await start();
    stack.simulator.estate.accounts.get('london').role = 'enterprise_admin';
    return stack;
  }

  test('is refused just the writes that are manager-wide', { timeout: 300_000 }, async () => {
    const stack = await narrowAdmin();
    const wide = await callAll(stack, basic('london'), (route) => isChange(route) && !isPlaced(route), {
      ...LONDON,
      path: 'api/2.0/dlp/policy/publish',
    });
    expect(wide.length).toBeGreaterThan(50);
    expect(named(wide.filter((reply) => !forScope(reply)))).toEqual([]);

    const inScopes = (route) => isChange(route) && /\{(scopeId|contextId)\}/.test(route.path);
    const global = await callAll(stack, basic('london'), inScopes, {
      ...IDS,
      scopeId: 'globalroot-0',
      contextId: 'globalroot-0',
    });
    expect(named(global.filter((reply) => !forScope(reply)))).toEqual([]);
    expect(stack.writes()).toEqual([]);

    const placed = await callAll(stack, basic('london'), (route) => isChange(route) && isPlaced(route), LONDON);
    expect(named(placed.filter(forScope))).toEqual([]);
  });

  test('gets no further with steps, which imports, restores and undo are made of', async () => {
    const stack = await narrowAdmin();
    const own = {
      resource: 'ip-sets',
      operation: 'add',
      params: { scopeId: 'edge-1' },
      data: { name: 'a', value: '10.0.0.1' },
    };
    const wide = catalog.filter(({ kind, route }) => kind === 'action' && !PLACED.test(route) && !route.includes('{'));
    expect(wide.map(({ name }) => name)).toContain('data-security-publish');

    for (const step of [
      { ...own, params: { scopeId: 'globalroot-0' } },
      ...wide.map(({ name }) => ({ resource: name, operation: 'run', params: { edgeId: 'edge-1' } })),
    ]) {
      const reply = await stack.as('london').post('/changes', { steps: [own, step] });
      expect([step.resource, forScope(reply), reply.body.step]).toEqual([step.resource, true, 1]);
    }
    expect(stack.writes()).toEqual([]);
    expect((await stack.as('london').post('/changes', { steps: [own] })).body.outcome).toBe('applied');
  });

  test.each([
    ['PUT', '2.0/dlp/policy/excludedareas', true],
    ['GET', '2.0/global/techSupportLogs', true],
    ['POST', '2.0/services/ipset/globalroot-0', true],
    ['DELETE', '2.0/services/ipset/ipset-1', true],
    ['POST', '2.0/spoofguard/setting/globalroot-0', true],
    ['POST', '2.0/unheard-of/edge-1', true],
    ['POST', '2.0/services/ipset/edge-1', false],
    ['PUT', '3.0/edges/edge-1/firewall/config', false],
    ['POST', '2.0/app/firewall/datacenter-2/config', false],
    ['GET', '2.0/dlp/policy/saved', false],
  ])('through raw XML, %s %s is manager-wide: %s', async (method, path, wide) => {
    const stack = await narrowAdmin();
    const reply = await stack.as('london').send(method, `/raw/api/${path}`);
    expect([forScope(reply), stack.simulator.calls.includes(`${method} /api/${path}`)]).toEqual([wide, !wide]);
  });
});
