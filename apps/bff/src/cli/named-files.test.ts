import { KeyObject, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';

import { issue, newKeys } from '@parapet/simulator/certificates/signing';
import { expect, test } from 'vitest';

import { runCommand } from '../../test/command.ts';
import { testSimulator } from '../../test/doctor.ts';
import { tempFolder } from '../../test/harness.ts';
import { loadKeys } from '../storage/keys.ts';
import { readAuthority, readIdentity } from '../tls-files.ts';
import { readConfigFile } from './config-file.ts';

const [root, issuing, server] = await Promise.all(
  ['Root', 'Issuing', 'localhost'].map(async (name) => ({ name: [{ CN: [name] }], keys: await newKeys(2048) })),
);
const signed = async (party, issuer) => `${await issue(party, issuer, { from: -1, to: 9, isCa: party !== server })}\n`;
const [ROOT, ISSUING, LEAF] = await Promise.all([signed(root, root), signed(issuing, root), signed(server, issuing)]);
const keyOf = (party, options) =>
  KeyObject.from(party.keys.privateKey).export({ type: 'pkcs8', format: 'pem', ...options });
const der = (pem) => new X509Certificate(pem).raw;
const utf16 = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');

function save(content) {
  const file = join(tempFolder(), 'file');
  writeFileSync(file, content);
  return file;
}

const SPELLINGS = [
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CR LF and blank lines', (text) => `\n${text}\n \n`.replaceAll('\n', '\r\n')],
  ['CR alone', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16', utf16],
  ['UTF-16, big end first', (text) => utf16(text).swap16()],
  ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
];

test.each(SPELLINGS)('every kind of file is read with %s', async (_, spell) => {
  const manager = { ca: save(spell(ROOT + ISSUING)), serviceUser: 'u', servicePasswordFile: save(spell('pä ss\n')) };
  const { managers } = await readConfigFile(save(spell(JSON.stringify({ managers: [manager] }, undefined, 2))));
  expect(managers).toEqual([{ ca: ROOT + ISSUING, serviceAccount: { user: 'u', password: 'pä ss' } }]);

  const both = save(spell(keyOf(server) + ISSUING + LEAF));
  expect(await readIdentity(both, both)).toEqual({ cert: LEAF + ISSUING, key: keyOf(server) });

  const [plain, spelt] = await Promise.all([String, spell].map((how) => loadKeys(save(how(`${'0a'.repeat(32)}\n`)))));
  expect(spelt.hash('a', 'b')).toBe(plain.hash('a', 'b'));
});

test.each([
  ['as bare Base64', der(ROOT).toString('base64')],
  ['on one line', ROOT.replaceAll('\n', ' ')],
  ['below a subject in a code page', Buffer.from(`subject=Zürich\n${ROOT}`, 'latin1')],
])('an authority is read %s', async (_, content) => {
  expect(await readAuthority(save(content))).toBe(ROOT);
});

const password = (file) =>
  readConfigFile(save(JSON.stringify({ managers: [{ serviceUser: 'u', servicePasswordFile: file }] })));
const tlsKey = (file) => readIdentity(save(LEAF), file);

test.each([
  ['block 2 has a BEGIN line and no END line', readAuthority, ROOT + ISSUING.slice(0, 400)],
  ['certificate 1 is damaged', readAuthority, ROOT.split('\n').toSpliced(3, 1).join('\n')],
  ['damaged or cut off', readAuthority, der(ROOT).subarray(0, 300)],
  ['holds a PRIVATE KEY and no certificate', readAuthority, keyOf(root)],
  ['PKCS #7', readAuthority, Buffer.from('3082010006092a864886f70d010702', 'hex')],
  ['PKCS #12', tlsKey, Buffer.from('30820100020103', 'hex')],
  ['it is empty', readAuthority, ''],
  ['larger than 4 MB', readAuthority, Buffer.alloc(2 ** 22 + 1)],
  ['holds a CERTIFICATE and no private key', tlsKey, LEAF],
  ['belongs to no certificate', tlsKey, keyOf(root)],
  ['needs a passphrase', tlsKey, keyOf(server, { cipher: 'aes-256-cbc', passphrase: 'secret' })],
  ['it has 2 lines', password, 'user\nsecret\n'],
  ['Save it as UTF-8', password, Buffer.from('päss', 'latin1')],
  ['takes no comments', readConfigFile, '{\n// lab\n"port": 1}'],
  ['no comma before', readConfigFile, '{"port": 1,}'],
  ['each backslash', readConfigFile, '{"dataDir": "C:\\data"}'],
  ['the path of one file', readConfigFile, '{"managers": [{"ca": ["a.pem"]}]}'],
])('a file is refused with “%s”', async (cause, read, content) => {
  await expect(read(save(content))).rejects.toThrow(cause);
});

async function doctor(ca, passwordText) {
  const { url } = await testSimulator({ edges: 1, identity: { cert: LEAF + ISSUING, key: keyOf(server) } });
  const command = runCommand(
    ['doctor', '--objects', '1', '--manager', url.replace('127.0.0.1', 'localhost'), '--ca', save(ca)],
    { PARAPET_SERVICE_USER: 'admin', PARAPET_SERVICE_PASSWORD_FILE: save(passwordText) },
  );
  return { code: await command.exitCode, output: command.output.replaceAll(/\s+/g, ' ') };
}

test('the command signs in with an authority in DER and a password file that ends in a blank line', async () => {
  expect(await doctor(der(ROOT), 'demo\r\n\r\n')).toMatchObject({ code: 0 });
});

test.each([
  ['it is cut off', ROOT.slice(0, 500), 'demo'],
  [
    'holds the intermediate authority “Issuing” but no root. Add the certificate of its issuer, “Root”',
    ISSUING,
    'demo',
  ],
  ['begins or ends with a space', ROOT, 'demo \r\n'],
])('the command says: %s', async (words, ca, passwordText) => {
  expect((await doctor(ca, passwordText)).output).toContain(words);
});

test('the command serves HTTPS from a chain in UTF-16 with its own certificate last, and a key in DER', async () => {
  const files = ['--tls-cert', save(utf16(ISSUING + LEAF)), '--tls-key', save(keyOf(server, { format: 'der' }))];
  const demo = runCommand([
    'demo',
    '--port',
    '0',
    '--edges',
    '1',
    '--key-file',
    save(utf16('0a'.repeat(32))),
    ...files,
  ]);
  const [, url] = await demo.printed(/at (https:\S+)\n/);
  const [response] = await once(get(`${url}/healthz`, { ca: ROOT, servername: 'localhost' }), 'response');
  expect(response.resume().statusCode).toBe(200);
});
