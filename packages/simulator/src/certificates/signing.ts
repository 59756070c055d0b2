import { webcrypto } from 'node:crypto';

import { BasicConstraintsExtension, X509CertificateGenerator, type JsonName } from '@peculiar/x509';

export const DAY = 86_400_000;
export const SIGNING = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' };

export interface Party {
  name: JsonName;
  keys: webcrypto.CryptoKeyPair;
}

export function newKeys(modulusLength: number): Promise<webcrypto.CryptoKeyPair> {
  const algorithm = { ...SIGNING, modulusLength, publicExponent: new Uint8Array([1, 0, 1]) };
  return webcrypto.subtle.generateKey(algorithm, true, ['sign', 'verify']);
}

/** A certificate in PEM text, valid between two times given in days from now. */
export async function issue(
  subject: Party,
  issuer: Party,
  { from, to, isCa = false }: { from: number; to: number; isCa?: boolean },
): Promise<string> {
  const certificate = await X509CertificateGenerator.create({
    subject: subject.name,
    issuer: issuer.name,
    publicKey: subject.keys.publicKey,
    signingKey: issuer.keys.privateKey,
    signingAlgorithm: SIGNING,
    notBefore: new Date(Date.now() + from * DAY),
    notAfter: new Date(Date.now() + to * DAY),
    extensions: [new BasicConstraintsExtension(isCa)],
  });
  return certificate.toString('pem');
}
