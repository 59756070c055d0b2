import * as z from 'zod';

import { currentTime } from '../../clock.ts';
import { call, defineAction, defineCollection, type Params, type Reader } from '../../resource.ts';
import { choice, formatted, integer, list, owned, text } from '../../schema/fields.ts';
import { errorsUnder } from '../../schema/problems.ts';
import type { FieldError } from '../../schema/validate.ts';
import { hiddenCharacters as caution } from '../../typed/cautions.ts';
import { plain } from '../../typed/characters.ts';
import { certificatePem, edgeCertificates, expiryOf, holdsCertificate, TRUSTSTORE } from './certificates.ts';
import { pemContext, pemNames, pemProblem, pemWarnings, type PemContext } from './pem-context.ts';

const subjectSchema = list(z.object({ key: z.string(), value: z.string() }), {
  item: 'attribute',
  key: 'key',
  noun: 'attribute',
});

export const signingRequestSchema = z.object({
  objectId: owned(),
  subject: subjectSchema,
  algorithm: z.string().optional(),
  keySize: z.string().optional(),
  name: z.string().optional(),
  description: z.string().optional(),
  pemEncoding: owned(),
});

export type SigningRequest = z.output<typeof signingRequestSchema>;

export function commonNameOf({ subject }: SigningRequest): string | undefined {
  return subject.find(({ key }) => key === 'CN')?.value;
}

export const edgeSigningRequests = defineCollection({
  name: 'edge-signing-requests',
  title: 'Signing requests',
  route: '/edges/{edgeId}/signing-requests',
  area: 'certificates',
  read: call('GET', `${TRUSTSTORE}/csr/scope/{edgeId}`, 'nsx'),
  remove: call('DELETE', `${TRUSTSTORE}/csr/{id}`, 'nsx'),
  root: 'csrs',
  schema: list(signingRequestSchema, { item: 'csr', key: 'objectId', noun: 'signing request' }),
  warnings: () => ['Its private key goes with it, so a certificate signed from it can no longer be imported.'],
});

const newRequestSchema = z.object({
  commonName: text({ caution, help: 'The name by which clients reach the edge, such as vpn.example.com.' }, 64),
  organization: text({ caution }, 64),
  organizationalUnit: text({ caution }, 64),
  country: formatted(
    (code) => (/^[A-Z]{2}$/.test(code) ? undefined : 'Use two capital letters, such as GB.'),
    {
      mono: false,
    },
    (typed) => plain(typed).toUpperCase(),
  ),
  algorithm: choice({ RSA: 'RSA', DSA: 'DSA' }, { absent: 'RSA' }),
  keySize: choice({ '2048': '2048 bits', '3072': '3072 bits' }, { absent: '2048' }),
  description: text({}, 1024).optional(),
});

type NewRequest = z.output<typeof newRequestSchema>;

function requestBody(input: NewRequest): SigningRequest {
  const { commonName: CN, organization: O, organizationalUnit: OU, country: C, ...rest } = input;
  return { ...rest, name: CN, subject: Object.entries({ CN, O, OU, C }).map(([key, value]) => ({ key, value })) };
}

const readRequests = (read: Reader, { edgeId }: Params): Promise<SigningRequest[]> =>
  read(edgeSigningRequests, { edgeId });

export const createSigningRequest = defineAction<NewRequest, SigningRequest[]>({
  name: 'edge-signing-request-create',
  title: 'Create signing request',
  route: '/edges/{edgeId}/signing-requests',
  area: 'certificates',
  run: call('POST', `${TRUSTSTORE}/csr/{edgeId}`, 'nsx', { root: 'csr' }),
  schema: newRequestSchema,
  body: { schema: signingRequestSchema, from: requestBody },
  context: readRequests,
  // Two requests for one name could not be told apart when the signed certificate comes back.
  check: ({ commonName }, held) =>
    errorsUnder('', {
      commonName: held.some((request) => commonNameOf(request) === commonName)
        ? 'This edge has a request for this name already. Use it, or delete it first.'
        : undefined,
    }),
  verify: async (read, params, { commonName }) =>
    (await readRequests(read, params)).some((request) => commonNameOf(request) === commonName),
});

/** The manager's call names only the request, which could be another edge's. */
function checkOwnRequest(_: unknown, held: SigningRequest[], { csrId }: Params): FieldError[] {
  return held.some(({ objectId }) => objectId === csrId)
    ? []
    : [{ path: '', message: `This edge has no signing request “${csrId}”.` }];
}

export const selfSignRequest = defineAction<{ noOfDays: number }, SigningRequest[]>({
  name: 'edge-signing-request-self-sign',
  title: 'Self-sign certificate',
  route: '/edges/{edgeId}/signing-requests/{csrId}/self-sign',
  area: 'certificates',
  run: call('PUT', `${TRUSTSTORE}/csr/{csrId}?noOfDays={noOfDays}`, 'nsx'),
  schema: z.object({ noOfDays: integer(1, 3650, { label: 'Valid for', unit: 'days', absent: 365 }) }),
  context: readRequests,
  check: checkOwnRequest,
  warnings: () => ['Clients trust a self-signed certificate only once they have been given a copy of it.'],
  async verify(read, { edgeId, csrId }, { noOfDays }) {
    const [requests, held] = await Promise.all([readRequests(read, { edgeId }), read(edgeCertificates, { edgeId })]);
    const request = requests.find(({ objectId }) => objectId === csrId);
    // A manager may use the request up. If it stays, look for a certificate with its name and about this expiry.
    return (
      !request ||
      held.some((certificate) => {
        const daysLeft = expiryOf(certificate, currentTime())?.daysLeft ?? noOfDays;
        return certificate.subjectCn === commonNameOf(request) && Math.abs(daysLeft - noOfDays) <= 1;
      })
    );
  },
});

export const importSignedCertificate = defineAction<{ pemEncoding: string }, PemContext<SigningRequest>>({
  name: 'edge-signing-request-complete',
  title: 'Import signed certificate',
  route: '/edges/{edgeId}/signing-requests/{csrId}/certificate',
  area: 'certificates',
  run: call('POST', `${TRUSTSTORE}/certificate?csrId={csrId}`, 'nsx', { root: 'trustObject' }),
  schema: z.object({ pemEncoding: certificatePem }),
  context: (read, params) => pemContext('CERTIFICATE', readRequests(read, params)),
  names: pemNames,
  warnings: pemWarnings,
  check: (input, context, params) => [
    ...checkOwnRequest(input, context.held, params),
    ...errorsUnder('', { pemEncoding: pemProblem(input.pemEncoding, context) }),
  ],
  verify: holdsCertificate,
});
