/** Reads PEM text as the manager would, and shows what the trust store holds. */
import { X509Certificate } from 'node:crypto';

import { X509Crl } from '@peculiar/x509';

import { invalid } from '../refusal.ts';
import { node, type Content, type Node } from '../xml.ts';
import type { TrustObject } from './trust-store.ts';

export function parseChain(pem: string): [X509Certificate, ...X509Certificate[]] {
  const blocks = pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
  try {
    return [new X509Certificate(blocks[0] ?? ''), ...blocks.slice(1).map((block) => new X509Certificate(block))];
  } catch {
    throw invalid('Invalid PEM data received for certificate.');
  }
}

export function parseRevocationList(pem: string): X509Crl {
  try {
    return new X509Crl(pem);
  } catch {
    throw invalid('Invalid PEM data received for CRL.');
  }
}

function commonName(name: string | undefined): string | undefined {
  return /^CN=(.*)$/m.exec(name ?? '')?.[1]?.replaceAll(/\\(.)/g, '$1');
}

function certificateFields(pem: string): Content {
  const [certificate] = parseChain(pem);
  const { subject = '', issuer = '', ca } = certificate;
  const [notBefore, notAfter] = [Date.parse(certificate.validFrom), Date.parse(certificate.validTo)];

  return {
    name: commonName(subject),
    subjectCn: commonName(subject),
    issuerCn: commonName(issuer),
    certificateType: ca ? 'certificate_ca' : subject === issuer ? 'certificate_self_signed' : 'certificate_signed',
    x509Certificate: {
      subject: subject.replaceAll('\n', ','),
      issuer: issuer.replaceAll('\n', ','),
      serialNumber: certificate.serialNumber,
      notBefore,
      notAfter,
      sha1Hash: certificate.fingerprint,
      isCa: ca,
      isValid: notBefore <= Date.now() && Date.now() < notAfter,
    },
  };
}

function revocationFields(pem: string): Content {
  const { issuer, issuerName, nextUpdate } = parseRevocationList(pem);
  return { name: issuerName.getField('CN')[0], x509Crl: { issuer, nextUpdate: nextUpdate?.getTime() } };
}

export async function shownObject(object: TrustObject): Promise<Node> {
  const pemEncoding = await object.pem();
  const fields = object.request?.fields ?? (object.kind === 'crl' ? revocationFields : certificateFields)(pemEncoding);
  return node(object.kind, { objectId: object.id, ...fields, pemEncoding });
}
