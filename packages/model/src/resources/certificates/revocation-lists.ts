import * as z from 'zod';

import { call, defineAction, defineCollection } from '../../resource.ts';
import { field, list, owned } from '../../schema/fields.ts';
import { errorsUnder } from '../../schema/problems.ts';
import { listsPem, TRUSTSTORE } from './certificates.ts';
import { pemContext, pemNames, pemProblem, pemWarnings, type PemContext } from './pem-context.ts';
import { pemText } from './pem.ts';

const LABEL = 'X509 CRL';

export const revocationListSchema = z.object({
  objectId: owned(),
  name: z.string().optional(),
  pemEncoding: owned(),
  x509Crl: field(z.object({ issuer: owned(), nextUpdate: owned() }), { serverOwned: true }),
});

export type RevocationList = z.output<typeof revocationListSchema>;

export const edgeRevocationLists = defineCollection({
  name: 'edge-revocation-lists',
  title: 'Revocation lists',
  route: '/edges/{edgeId}/revocation-lists',
  area: 'certificates',
  read: call('GET', `${TRUSTSTORE}/crl/scope/{edgeId}`, 'nsx'),
  remove: call('DELETE', `${TRUSTSTORE}/crl/{id}`, 'nsx'),
  root: 'crls',
  schema: list(revocationListSchema, { item: 'crl', key: 'objectId', noun: 'revocation list' }),
  warnings: () => ['The edge will no longer know that the certificates on this list are revoked.'],
});

export const importRevocationList = defineAction<{ pemEncoding: string }, PemContext<RevocationList>>({
  name: 'edge-revocation-list-import',
  title: 'Import revocation list',
  route: '/edges/{edgeId}/revocation-lists',
  area: 'certificates',
  run: call('POST', `${TRUSTSTORE}/crl/{edgeId}`, 'nsx', { root: 'trustObject' }),
  schema: z.object({ pemEncoding: pemText(LABEL, { label: 'Revocation list', help: 'PEM text.' }) }),
  context: (read, { edgeId }) => pemContext(LABEL, read(edgeRevocationLists, { edgeId })),
  names: pemNames,
  warnings: pemWarnings,
  check: ({ pemEncoding }, context) =>
    errorsUnder('', {
      pemEncoding: listsPem(context.held, pemEncoding, LABEL)
        ? 'This edge has this list already.'
        : pemProblem(pemEncoding, context),
    }),
  verify: async (read, { edgeId }, { pemEncoding }) =>
    listsPem(await read(edgeRevocationLists, { edgeId }), pemEncoding, LABEL) ?? true,
});
