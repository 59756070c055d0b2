/** Raw XML is left off: it is the one route whose purpose is to show what the manager sends. */
import { KeyObject } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { ROLE_IDS } from '@parapet/model/roles';
import { hintsOf } from '@parapet/simulator/accounts/account-store';
import { issue, newKeys } from '@parapet/simulator/certificates/signing';
import { storedFeature } from '@parapet/simulator/edges/edge-feature';
import { edgeFeatures } from '@parapet/simulator/edges/edge-routes';
import { hostsOf } from '@parapet/simulator/hosts/host-store';
import { settingsOf } from '@parapet/simulator/manager/config-routes';
import { descendants } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { persistent, testStack } from '../test/harness.ts';
import { OTHER_ACCOUNT, takesSecret, walkRoutes } from '../test/route-walk.ts';

const MARKER = 'Zq7Marker4Xv';
const PASSWORD = `${MARKER}-sign-in!1`;
const TYPED = `${MARKER}-typed!1`;

/** Found by name in what the manager holds, and not by declaration, so that a secret nobody declared is planted too. */
const SECRET_ELEMENT = /(password|psk|secret|passphrase|privateKey)$/i;

function secretsHeldBy(estate) {
  const edges = [...estate.edges.values()];
  for (const edge of edges) for (const feature of edgeFeatures) storedFeature(feature, { estate, edge });

  return [settingsOf(estate).config, ...edges.map(({ config }) => config)]
    .flatMap(descendants)
    .filter(({ tag, value }) => SECRET_ELEMENT.test(tag) && !['', 'true', 'false'].includes(value));
}

/** Valid bodies for the additions and actions that take a secret, and the lines of the one that cannot hold a marker. */
async function makeSamples() {
  const party = { name: [{ CN: ['marker.example.com'] }], keys: await newKeys(2048) };
  const encryption = { cipher: 'aes-128-cbc', passphrase: TYPED };
  const key = KeyObject.from(party.keys.privateKey).export({ type: 'pkcs8', format: 'pem', ...encryption });
  const typed = { isSet: true, value: TYPED };
  const hints = [{ question: 'First school', answer: typed }];

  const samples = {
    '/session': { user: 'walker', password: PASSWORD },
    '/{edgeId}/certificates': {
      pemEncoding: await issue(party, party, { from: -1, to: 30 }),
      privateKey: { isSet: true, value: key },
      passphrase: typed,
    },
    '/edges': { datacenterMoid: 'datacenter-2', name: 'added', cliSettings: { password: typed } },
    '/ssl-vpn/users': { userId: 'added', password: typed },
    '/accounts': {
      userId: 'added',
      password: typed,
      accessControlEntry: { role: 'auditor', resource: [{ resourceId: 'globalroot-0' }] },
    },
    '/security-profile': { passwordHintQuestionAnswer: hints },
    '/password-reset': { passwordHintQuestionAnswer: hints, newPassword: typed },
  };
  return { samples, keyLines: key.split('\n').slice(3, 6) };
}

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => [`file ${entry.name}`, readFileSync(join(entry.parentPath, entry.name), 'latin1')]);
}

test.each([...ROLE_IDS, 'role_from_the_future'])(
  'no secret is in any reply, event, log line, export or file after %s has called every route',
  { timeout: 900_000 },
  async (role) => {
    const settings = persistent();
    const serviceAccount = { user: 'parapet', password: PASSWORD };
    const stack = await testStack({ settings, simulator: { edges: 10 }, manager: { serviceAccount, slowSeconds: 20 } });
    const { estate } = stack.simulator;
    const { routes } = stack.console;
    // Otherwise the walk waits out each install on a host.
    hostsOf(estate).workMs = 1;

    estate.accounts.set('walker', { userId: 'walker', role, enabled: true });
    for (const account of estate.accounts.values()) account.password = PASSWORD;
    const planted = secretsHeldBy(estate);
    planted.forEach((element, index) => (element.value = `${MARKER}-held!${index}`));
    expect(planted.map(({ tag }) => tag)).toEqual(
      expect.arrayContaining(['psk', 'password', 'bindPassword', 'secret', 'ssoAdminPassword']),
    );

    const api = stack.as('walker', PASSWORD);
    const { samples, keyLines } = await makeSamples();
    hintsOf(estate.accounts.get(OTHER_ACCOUNT)).set('First school', TYPED);
    const streamRoutes = routes.filter(({ replyType }) => replyType === 'text/event-stream');
    const streams = await Promise.all(
      streamRoutes.map(({ path }) => api.events(path.replace('{managerId}', 'default'))),
    );
    const replies = await walkRoutes(routes, api, { secret: TYPED, samples });
    const wrongPassword = await stack.anonymous().post('/session', { user: 'auditor', password: TYPED });

    const filesWhileRunning = filesIn(settings.dataDir);
    await stack.console.stop();
    const places = [
      ...replies.map(({ route, path, text, headers }) => [`${route.method} ${path}`, text + [...headers].join()]),
      ['a failed sign-in', wrongPassword.text],
      ...streams.map(({ text }) => ['an event stream', text]),
      ...stack.logLines.map((line) => [`log line ${line}`, line]),
      ...filesWhileRunning,
      ...filesIn(settings.dataDir),
    ];
    const markers = [MARKER, btoa(`walker:${PASSWORD}`), Buffer.from(MARKER).toString('hex'), ...keyLines];
    expect(
      places.filter(([, text]) => markers.some((marker) => text.includes(marker))).map(([place]) => place),
    ).toEqual([]);

    // The walk has to have reached what it looks for, or finding nothing would prove nothing.
    const nameOf = ({ method, path }) => `${method} ${path}`;
    const called = new Set([...replies.map(({ route }) => route), ...streamRoutes]);
    expect(routes.filter((route) => !called.has(route)).map(nameOf)).toEqual([]);
    expect(replies.filter(({ status }) => status === 401 || status === 500).map(({ route }) => nameOf(route))).toEqual(
      [],
    );
    expect(filesWhileRunning.some(([, text]) => text.includes('walker'))).toBe(true);
    expect(stack.logLines.length).toBeGreaterThan(routes.length);
    if (role !== 'enterprise_admin') return;

    // A new route that takes a secret fails here until it has a valid body in `makeSamples`.
    const applied = new Set(replies.filter(({ body }) => body?.change?.changeId).map(({ route }) => route));
    const lastReply = (route) => replies.findLast((reply) => reply.route === route).text.slice(0, 300);
    const unproven = routes.filter((route) => takesSecret(route) && !applied.has(route));
    expect(unproven.map((route) => `${nameOf(route)}: ${lastReply(route)}`)).toEqual([]);
    expect(streams[0].text).toContain('edge-9');
  },
);
