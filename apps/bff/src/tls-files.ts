/** Certificates and keys from files, in PEM or DER. OpenSSL's own errors do not say what is wrong with one. */
import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';

import { readNamedFile, type NamedFile } from './named-files.ts';

interface Block {
  /** Empty for DER. */
  label: string;
  der: Buffer;
  encrypted?: boolean;
}

const PKCS7_OID = Buffer.from('06092a864886f70d010702', 'hex');

/** A sequence, with a length that no text has, or that is the file's. */
function isDer(bytes: Buffer): boolean {
  return bytes[0] === 0x30 && ((bytes[1] ?? 0) >= 0x80 || bytes[1] === bytes.length - 2);
}

function blocksOf({ bytes, text, refuse }: NamedFile): Block[] {
  // The words round the blocks, such as a subject, may be in any code page.
  const pem = bytes.includes('-----BEGIN') ? bytes.toString('latin1') : isDer(bytes) ? undefined : text();
  if (pem === undefined) return [{ label: '', der: bytes }];
  if (/^\s*M[\w+/=\s]+$/.test(pem)) return [{ label: '', der: Buffer.from(pem, 'base64') }];

  return pem
    .split('-----BEGIN ')
    .slice(1)
    .map((rest, index) => {
      const [, label = '', body = ''] = /^([A-Z\d #]+)-----([^]*?)-----END \1-/.exec(rest) ?? [];
      if (!label) refuse(`it is cut off: block ${index + 1} has a BEGIN line and no END line`);
      return { label, der: Buffer.from(body, 'base64'), encrypted: `${label}${body}`.includes('ENCRYPTED') };
    });
}

/** Nothing, if OpenSSL refuses the bytes. */
function parsed<Value>(parse: () => Value): Value | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Error && ('code' in error || 'library' in error)) return undefined;
    throw error;
  }
}

function refuseBundle({ refuse }: NamedFile, blocks: Block[]): void {
  const start = blocks[0]?.der.subarray(0, 24) ?? Buffer.alloc(0);
  if (start.includes(PKCS7_OID)) refuse('it is a PKCS #7 bundle. Convert it with openssl pkcs7 -print_certs');
  if (/^30(80|82.{4}|83.{6})020103/.test(start.toString('hex')))
    refuse('it is a PKCS #12 bundle. Convert it with openssl pkcs12 -nodes');
}

function certificatesIn(file: NamedFile): X509Certificate[] {
  const blocks = blocksOf(file);
  refuseBundle(file, blocks);
  const found = blocks.filter(({ label }) => /^$|CERTIFICATE$/.test(label));
  if (found.length === 0) {
    file.refuse(blocks[0] ? `it holds a ${blocks[0].label} and no certificate` : 'it holds no PEM or DER certificate');
  }
  return found.map(
    ({ der }, index) =>
      parsed(() => new X509Certificate(der)) ?? file.refuse(`certificate ${index + 1} is damaged or cut off`),
  );
}

function keyIn(file: NamedFile): KeyObject {
  const blocks = blocksOf(file);
  refuseBundle(file, blocks);
  const { der, encrypted } =
    blocks.find(({ label }) => /^$|PRIVATE KEY$/.test(label)) ??
    file.refuse(blocks[0] ? `it holds a ${blocks[0].label} and no private key` : 'it holds no PEM or DER key');
  if (encrypted) file.refuse('it needs a passphrase. Save it without one, with openssl pkey');

  const [key] = (['pkcs8', 'pkcs1', 'sec1'] as const).flatMap(
    (type) => parsed(() => createPrivateKey({ key: der, format: 'der', type })) ?? [],
  );
  return key ?? file.refuse('it is damaged, encrypted, or not a private key');
}

/** As PEM. */
export async function readAuthority(file: string): Promise<string> {
  return certificatesIn(await readNamedFile(file, 'the authority')).join('');
}

/** What the console serves HTTPS with, as PEM. */
export async function readIdentity(certFile: string, keyFile: string): Promise<{ cert: string; key: string | Buffer }> {
  const chain = certificatesIn(await readNamedFile(certFile, 'the TLS certificate'));
  const ofKey = await readNamedFile(keyFile, 'the TLS key');
  const key = keyIn(ofKey);

  // Authorities send chains in either order, and TLS wants the server's own certificate first.
  const own =
    chain.find((certificate) => certificate.checkPrivateKey(key)) ??
    ofKey.refuse(`it belongs to no certificate in ${certFile}`);
  return { cert: [...new Set([own, ...chain])].join(''), key: key.export({ type: 'pkcs8', format: 'pem' }) };
}
