import * as z from 'zod';

import { call, defineAction, defineCollection, type Params, type Reader } from '../../resource.ts';
import { list, owned, secret } from '../../schema/fields.ts';
import { errorsUnder } from '../../schema/problems.ts';
import { pemContext, pemNames, pemProblem, pemWarnings, type PemContext } from './pem-context.ts';
import { pemBodies, pemText, privateKey } from './pem.ts';

export const TRUSTSTORE = '/api/2.0/services/truststore';
export const EXPIRY_WARNING_DAYS = 30;

const DAY = 86_400_000;

export const certificateSchema = z.object({
  objectId: owned(),
  name: z.string().optional(),
  subjectCn: owned(),
  issuerCn: owned(),
  certificateType: owned(),
  pemEncoding: owned(),
  /** A chain has one for each link, its own first. */
  x509Certificate: list(
    z.object({
      subject: owned(),
      issuer: owned(),
      serialNumber: owned(),
      notBefore: owned(),
      notAfter: owned(),
      sha1Hash: owned(),
      isCa: z.boolean().optional(),
    }),
    {},
    { serverOwned: true },
  ),
});

export type Certificate = z.output<typeof certificateSchema>;

export function certificateName({ name, subjectCn, objectId }: Certificate): string {
  return name || subjectCn || (objectId ?? '');
}

/** The format of the trust store's dates is not evidenced, so both milliseconds and ISO dates are read. */
export function parseTrustTime(text: string | undefined): number | undefined {
  const time = /^\d{1,15}$/.test(text ?? '') ? Number(text) : Date.parse(text ?? '');
  return Number.isNaN(time) ? undefined : time;
}

export interface Expiry {
  at: number;
  /** Rounded up. Zero or less once it has expired. */
  daysLeft: number;
  state: 'valid' | 'expiring' | 'expired';
}

export function expiryOf({ x509Certificate }: Certificate, now: number): Expiry | undefined {
  const at = parseTrustTime(x509Certificate[0]?.notAfter);
  if (at === undefined) return undefined;

  const daysLeft = Math.ceil((at - now) / DAY);
  return { at, daysLeft, state: at <= now ? 'expired' : daysLeft <= EXPIRY_WARNING_DAYS ? 'expiring' : 'valid' };
}

export const edgeCertificates = defineCollection({
  name: 'edge-certificates',
  title: 'Certificates',
  route: '/edges/{edgeId}/certificates',
  area: 'certificates',
  read: call('GET', `${TRUSTSTORE}/certificate/scope/{edgeId}`, 'nsx'),
  remove: call('DELETE', `${TRUSTSTORE}/certificate/{id}`, 'nsx'),
  root: 'certificates',
  schema: list(certificateSchema, {
    item: 'certificate',
    key: 'objectId',
    noun: 'certificate',
    title: certificateName,
  }),
  warnings: () => ['Any private key goes with the certificate, and cannot be got back from the manager.'],
});

/** Whether a list has the first block of `pem`. Nothing, from a manager that lists no PEM text to compare. */
export function listsPem(
  items: readonly { pemEncoding?: string | undefined }[],
  pem: string,
  label: string,
): boolean | undefined {
  const [wanted = ''] = pemBodies(pem, label);
  if (items.some(({ pemEncoding = '' }) => pemBodies(pemEncoding, label)[0] === wanted)) return true;
  return items.some(({ pemEncoding }) => !pemEncoding) ? undefined : false;
}

export async function holdsCertificate(
  read: Reader,
  { edgeId }: Params,
  { pemEncoding }: { pemEncoding: string },
): Promise<boolean> {
  return listsPem(await read(edgeCertificates, { edgeId }), pemEncoding, 'CERTIFICATE') ?? true;
}

export const certificatePem = pemText('CERTIFICATE', {
  label: 'Certificate',
  help: 'PEM text. For a chain, put the certificate of the edge first.',
});

const importSchema = z.object({ pemEncoding: certificatePem, privateKey: privateKey(), passphrase: secret() });

export const importCertificate = defineAction<z.output<typeof importSchema>, PemContext<Certificate>>({
  name: 'edge-certificate-import',
  title: 'Import certificate',
  route: '/edges/{edgeId}/certificates',
  area: 'certificates',
  run: call('POST', `${TRUSTSTORE}/certificate/{edgeId}`, 'nsx', { root: 'trustObject' }),
  schema: importSchema,
  context: (read, { edgeId }) => pemContext('CERTIFICATE', read(edgeCertificates, { edgeId })),
  names: pemNames,
  warnings: pemWarnings,
  check: ({ pemEncoding, privateKey: key, passphrase }, context) =>
    errorsUnder('', {
      pemEncoding: listsPem(context.held, pemEncoding, 'CERTIFICATE')
        ? 'This edge has this certificate already.'
        : pemProblem(pemEncoding, context),
      privateKey: passphrase.value && !key.value ? 'A passphrase needs the key that it unlocks.' : undefined,
      passphrase:
        key.value?.includes('ENCRYPTED') && !passphrase.value
          ? 'The key is encrypted. Give its passphrase.'
          : undefined,
    }),
  verify: holdsCertificate,
});
