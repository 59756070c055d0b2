import { createPrivateKey } from 'node:crypto';

import { expiryOf } from '@parapet/model/resources/certificates/certificates';
import { issue } from '@parapet/simulator/certificates/signing';
import { trustObjectsOf } from '@parapet/simulator/certificates/trust-store';
import { selfSignedIdentity } from '@parapet/simulator/simulator';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { onEdge } from '../../test/held.ts';

const CERTIFICATES = '/edges/edge-1/certificates';
const REQUESTS = '/edges/edge-1/signing-requests';
const subject = { commonName: 'vpn.example.com', organization: 'R&D, Ltd', organizationalUnit: 'IT', country: 'GB' };

const [identity, stranger] = await Promise.all(['imported.example.com', 'other'].map(selfSignedIdentity));
const small = () => testStack({ simulator: { edges: 8 } });
const named = async (client, name) => (await client.fresh(CERTIFICATES)).data.find((held) => held.subjectCn === name);

test('certificates are listed with their expiry, and the warning starts 30 days ahead', async () => {
  const { data } = await (await small()).as('auditor').get(CERTIFICATES);
  expect(data.map((held) => expiryOf(held, Date.now()).state)).toEqual(['valid', 'valid', 'expiring', 'expired']);

  const { at } = expiryOf(data[0], 0);
  const states = [30 * 86_400_000 + 1, 30 * 86_400_000, 1, 0].map((ahead) => expiryOf(data[0], at - ahead).state);
  expect(states).toEqual(['valid', 'expiring', 'expiring', 'expired']);
});

test('a certificate is imported with its encrypted key, which shows up nowhere, and is deleted', async () => {
  const stack = await small();
  const security = stack.as('security');
  const passphrase = 'open sesame';
  const key = createPrivateKey(identity.key).export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase,
  });
  const input = { pemEncoding: identity.cert, privateKey: { value: key }, passphrase: { value: passphrase } };

  const preview = await security.post(`${CERTIFICATES}?dryRun=true`, input);
  expect(preview.body.differences[0].fields[0].after).toMatch(
    /^CN=imported\.example\.com, issued by CN=imported.*until/,
  );
  const reply = await security.post(CERTIFICATES, input);
  expect(reply.body.change.outcome).toBe('applied');
  expect(trustObjectsOf(onEdge(stack, 'edge-1')).at(-1).hasPrivateKey).toBe(true);

  const reads = await Promise.all([security.get(CERTIFICATES), stack.as('auditor').get('/api/v1/audit')]);
  const seen = [...[preview, reply, ...reads].map(({ text }) => text), ...stack.logLines].join('');
  for (const secret of [key.split('\n')[3], passphrase]) expect(seen).not.toContain(secret);

  expect((await security.post(CERTIFICATES, input)).body.errors[0].message).toContain('already');
  await security.delete(`${CERTIFICATES}/${(await named(security, 'imported.example.com')).objectId}`);
  expect(await named(security, 'imported.example.com')).toBeUndefined();
});

test('bad PEM text is refused at its field, and a key that does not match by the manager', async () => {
  const stack = await small();
  const security = stack.as('security');
  for (const [input, path, words] of [
    [{ pemEncoding: 'hello' }, 'pemEncoding', 'BEGIN CERTIFICATE'],
    [{ pemEncoding: identity.cert + identity.key }, 'pemEncoding', 'private key'],
    [{ pemEncoding: identity.cert + stranger.cert.slice(0, 200) }, 'pemEncoding', 'not a whole'],
    [{ pemEncoding: identity.cert.replace(/\n.+\r?\n/, '\n') }, 'pemEncoding', 'cannot be read'],
    [{ pemEncoding: 'A'.repeat(300_000) }, 'pemEncoding', 'at most'],
    [{ pemEncoding: identity.cert, privateKey: { value: 'hello' } }, 'privateKey.value', 'private key in PEM'],
    [{ pemEncoding: identity.cert, passphrase: { value: 'x' } }, 'privateKey', 'needs the key'],
  ]) {
    expect((await security.post(CERTIFICATES, input)).body.errors).toEqual([
      { path, message: expect.stringContaining(words) },
    ]);
  }
  expect(stack.writes()).toEqual([]);
  expect((await stack.as('auditor').get('/api/v1/audit')).text).not.toContain(identity.key.split('\n')[3].trim());

  const mismatch = await security.post(CERTIFICATES, {
    pemEncoding: identity.cert,
    privateKey: { value: stranger.key },
  });
  expect(mismatch.body.detail).toContain('does not match');
});

test('the review of an import says that the certificate has expired', async () => {
  const security = (await small()).as('security');
  const { pemEncoding } = await named(security, 'sale.example.com');
  const { body } = await security.post('/edges/edge-2/certificates?dryRun=true', { pemEncoding });
  expect(body.steps[0].warnings).toEqual([expect.stringMatching(/^CN=sale\.example\.com.* is out of date/)]);
});

test('a signing request is self-signed, but not through another edge', async () => {
  const security = (await small()).as('security');
  expect((await security.post(REQUESTS, { ...subject, country: 'Wales' })).body.errors[0].path).toBe('country');
  await security.post(REQUESTS, subject);
  const [{ objectId, pemEncoding }] = (await security.get(REQUESTS)).data;
  expect(pemEncoding).toContain('BEGIN CERTIFICATE REQUEST');

  const sign = (edgeId) => security.post(`/edges/${edgeId}/signing-requests/${objectId}/self-sign`, { noOfDays: 90 });
  expect((await sign('edge-2')).status).toBe(422);
  expect((await security.delete(`/edges/edge-2/signing-requests/${objectId}`)).status).toBe(404);
  expect((await sign('edge-1')).body.change.outcome).toBe('applied');

  const certificate = await named(security, subject.commonName);
  expect([certificate.certificateType, expiryOf(certificate, Date.now()).daysLeft]).toEqual([
    'certificate_self_signed',
    90,
  ]);
});

test('a signing request takes only the certificate that was signed from it', async () => {
  const stack = await small();
  const security = stack.as('security');
  await security.post(REQUESTS, subject);
  const { id, request } = trustObjectsOf(onEdge(stack, 'edge-1')).at(-1);
  const complete = (pemEncoding) => security.post(`${REQUESTS}/${id}/certificate`, { pemEncoding });

  expect((await complete(stranger.cert)).body.detail).toContain('does not match');
  await complete(await issue(request.party, { ...request.party, name: [{ CN: ['Root'] }] }, { from: 0, to: 60 }));
  expect((await named(security, subject.commonName)).issuerCn).toBe('Root');
});

test('a revocation list is imported and deleted, by a security admin only', async () => {
  const stack = await small();
  const security = stack.as('security');
  const LISTS = '/edges/edge-1/revocation-lists';
  const [{ pemEncoding }] = (await security.get('/edges/edge-7/revocation-lists')).data;

  expect((await stack.as('operator').post(LISTS, { pemEncoding })).status).toBe(403);
  await security.post(LISTS, { pemEncoding });
  const { data } = await security.get(LISTS);
  expect(data).toMatchObject([{ name: 'Example Corp Issuing CA' }]);

  await security.delete(`${LISTS}/${data[0].objectId}`);
  expect((await security.get(LISTS)).data).toEqual([]);
});

test('an import that the manager accepts and drops is no success', async () => {
  const stack = await testStack({ simulator: { edges: 1, switches: { ignoreWrites: true } } });
  expect((await stack.as('security').post(CERTIFICATES, { pemEncoding: identity.cert })).body.code).toBe('not-applied');
});
