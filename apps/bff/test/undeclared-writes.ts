/** One call that succeeds for each write route that has no declaration. */
import { CLIENT_HEADER } from '@parapet/model/api';
import { portalImages, rsaFile, scriptFile } from '@parapet/model/resources/ssl-vpn/uploads';
import { expect } from 'vitest';

const XML = { accept: 'application/xml', 'content-type': 'application/xml' };

export async function succeeded(request) {
  const reply = await request;
  expect(reply.status, reply.text).toBeLessThan(300);
  return reply;
}

async function sessions({ anonymous }) {
  const { headers } = await succeeded(anonymous().post('/session', { user: 'operator', password: 'demo' }));
  const cookie = headers.get('set-cookie').split(';')[0];
  await succeeded(anonymous({ cookie, [CLIENT_HEADER]: 'test' }).delete('/session'));
}

async function displayLinks({ api, anonymous }) {
  const { data } = await succeeded(api.post('/display-links', { name: 'Lobby' }));
  await succeeded(anonymous().post('/wall/session', { token: data.token }));
  await succeeded(api.delete(`/display-links/${data.id}`));
}

async function timers({ api }) {
  for (const decision of ['confirm', 'roll-back']) {
    const data = { name: decision, value: '10.9.0.1' };
    const steps = [{ resource: 'ip-sets', operation: 'add', params: { scopeId: 'edge-4' }, data }];
    const { body } = await succeeded(api.post('/changes', { steps, rollbackSeconds: 600 }));
    await succeeded(api.post(`/rollbacks/${body.changeId}/${decision}`));
  }
}

async function uploads({ api }) {
  for (const { route, formats } of [...portalImages, rsaFile, scriptFile]) {
    const file = Buffer.from([...(formats?.[0].signature ?? []), ...Buffer.from('content')]);
    await succeeded(
      api.post(route.replace('{edgeId}', 'edge-9'), file, { 'content-type': 'application/octet-stream' }),
    );
  }
}

const SYSLOG = '<syslogServers><syslogServer><ipAddress>10.0.0.9</ipAddress></syslogServer></syslogServers>';
const IP_SET = '<ipset><name>raw</name><description>Raw</description><value>10.9.0.1</value></ipset>';

/** Raw routes under which no vShield Manager has such a call. All that they can do is to pass on its refusal. */
export const WITHOUT_A_CALL = [
  'PUT /api/1.0/{path}',
  'POST /api/2.1/{path}',
  ...['/api/4.0/{path}', '/api/versions', '/api/versions/{path}'].flatMap((path) =>
    ['POST', 'PUT', 'DELETE'].map((method) => `${method} ${path}`),
  ),
];

async function rawXml({ api, simulator }) {
  for (const root of ['/raw', '']) {
    const dns = `${root}/api/3.0/edges/edge-4/dns/config`;
    await succeeded(api.send('PUT', dns, (await api.get(dns, XML)).text, XML));
    await succeeded(api.send('DELETE', dns));
    await succeeded(api.send('POST', `${root}/api/3.0/edges/edge-4/aesni?enable=true`));
  }

  const { text: id } = await succeeded(api.send('POST', '/api/2.0/services/ipset/edge-4', IP_SET, XML));
  const set = `/api/2.0/services/ipset/${id}`;
  await succeeded(api.send('PUT', set, (await api.get(set, XML)).text, XML));
  await succeeded(api.send('DELETE', set));

  await succeeded(api.send('PUT', '/api/2.1/app/excludelist/vm-90011'));
  await succeeded(api.send('DELETE', '/api/2.1/app/excludelist/vm-90011'));
  await succeeded(api.send('POST', '/api/1.0/zones/syslogServers', SYSLOG, XML));
  await succeeded(api.send('DELETE', '/api/1.0/zones/syslogServers'));

  for (const line of WITHOUT_A_CALL.map((route) => route.replace('{path}', 'nothing'))) {
    const { status, headers } = await api.send(...line.split(' '));
    expect(simulator.calls).toContain(line);
    expect([404, 405]).toContain(status);
    expect(String(headers.get('content-type'))).not.toContain('json');
  }
}

export const UNDECLARED_WRITES = { sessions, displayLinks, timers, uploads, rawXml };
