import { PemConverter, X509CrlGenerator } from '@peculiar/x509';

import type { Edge } from '../estate.ts';
import { textAt } from '../xml.ts';
import { DAY, issue, newKeys, SIGNING, type Party } from './signing.ts';

const AUTHORITY = 'Example Corp Issuing CA';

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

/** Making keys is slow, and nothing is ever encrypted with these, so all seeded certificates share one. */
const sharedKeys = once(() => newKeys(2048));

async function party(commonName: string): Promise<Party> {
  return { name: [{ CN: [commonName] }, { O: ['Example Corp'] }, { C: ['GB'] }], keys: await sharedKeys() };
}

const authorityPem = once(async () =>
  issue(await party(AUTHORITY), await party(AUTHORITY), { from: -900, to: 2750, isCa: true }),
);

const revocationPem = once(async () => {
  const { name, keys } = await party(AUTHORITY);
  const list = await X509CrlGenerator.create({
    issuer: name,
    signingKey: keys.privateKey,
    signingAlgorithm: SIGNING,
    thisUpdate: new Date(Date.now() - 20 * DAY),
    nextUpdate: new Date(Date.now() + 70 * DAY),
    entries: [{ serialNumber: '4a1f', revocationDate: new Date(Date.now() - 45 * DAY) }],
  });
  return PemConverter.encode(list.rawData, 'X509 CRL');
});

interface Seeded {
  kind: 'certificate' | 'crl';
  pem(): Promise<string>;
  hasPrivateKey?: boolean;
}

function server(commonName: string, daysLeft: number): Seeded {
  const validity = { from: daysLeft - 397, to: daysLeft };
  const pem = once(async () => issue(await party(commonName), await party(AUTHORITY), validity));
  return { kind: 'certificate', hasPrivateKey: true, pem };
}

export function seedTrustObjects({ blueprint, config }: Edge): Seeded[] {
  if (!blueprint) return [];
  const { number, purpose } = blueprint;

  const seeded: Seeded[] = [
    server(textAt(config, 'fqdn') ?? 'edge.example.com', 120 + ((number * 37) % 240)),
    { kind: 'certificate', pem: authorityPem },
  ];
  if (number % 24 === 1) seeded.push(server('shop.example.com', 18.6), server('sale.example.com', -42));
  if (purpose === 'partner' || purpose === 'remote') seeded.push({ kind: 'crl', pem: revocationPem });
  return seeded;
}
