import { expect, test } from 'vitest';

import { readPemFile } from './pem-file.ts';

const CERTIFICATE = '-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n';
const KEY = '-----BEGIN RSA PRIVATE KEY-----\nProc-Type: 4,ENCRYPTED\n\nBBBB\n-----END RSA PRIVATE KEY-----\n';
const read = (content, label = 'CERTIFICATE') => readPemFile(new File([content], 'site.pem'), label);

test('a bundle gives each field its own blocks, in any encoding and with any line ends', async () => {
  const bundle = `\uFEFFBag Attributes\n${KEY}${CERTIFICATE}${CERTIFICATE}`;
  for (const content of [bundle, Buffer.from(bundle.replaceAll('\n', '\r\n'), 'utf16le')]) {
    expect(await read(content)).toBe(CERTIFICATE + CERTIFICATE);
    expect(await read(content, 'PRIVATE KEY')).toBe(KEY);
  }
});

test.for([
  ['is not PEM text', new Uint8Array([0x30, 0x82, 1, 2])],
  ['is empty', ''],
  ['is cut off', CERTIFICATE + CERTIFICATE.slice(0, 30)],
  ['holds no CERTIFICATE', KEY],
  ['is larger than 512 kB', 'A'.repeat(600_000)],
])('a file that %s is refused by name', ([words, content]) =>
  expect(read(content)).rejects.toThrow(`site.pem ${words}`),
);
