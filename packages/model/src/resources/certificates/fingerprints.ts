/** The trust store as history keeps it: by what tells one item from another of the same name, and without PEM text. */
import * as z from 'zod';

import { defineReport, type ReportHistory } from '../../resource.ts';
import { field, list, owned, text } from '../../schema/fields.ts';
import { sameValue } from '../../schema/values.ts';
import { edgeCertificates, importCertificate } from './certificates.ts';
import { edgeRevocationLists, importRevocationList } from './revocation-lists.ts';
import { importSignedCertificate, selfSignRequest } from './signing-requests.ts';

const putBack: ReportHistory<unknown>['putBack'] = (wanted, current) => ({
  actions: [],
  notes: sameValue(wanted, current)
    ? []
    : ['History has no private keys or PEM text. Import or delete items on the edge’s Certificates page.'],
});

const certificateSchema = z.object({
  objectId: owned(),
  name: text().optional(),
  subjectCn: text({ label: 'Subject' }).optional(),
  issuerCn: text({ label: 'Issuer' }).optional(),
  x509Certificate: list(
    z.object({ sha1Hash: text().optional() }),
    { title: ({ sha1Hash }) => sha1Hash ?? '' },
    { label: 'SHA-1 of each link', mono: true, oneValue: {} },
  ),
});

export const certificateFingerprints = defineReport({
  name: 'edge-certificate-fingerprints',
  title: 'Certificates',
  route: '/edges/{edgeId}/trust-store/certificates',
  area: 'certificates',
  read: edgeCertificates.read,
  root: edgeCertificates.root,
  schema: list(certificateSchema, {
    item: 'certificate',
    key: 'objectId',
    noun: 'certificate',
    title: ({ name, subjectCn, objectId }) => name || subjectCn || (objectId ?? ''),
  }),
  history: { changedBy: [edgeCertificates, importCertificate, selfSignRequest, importSignedCertificate], putBack },
});

const revocationListSchema = z.object({
  objectId: owned(),
  name: text().optional(),
  x509Crl: field(z.object({ issuer: text().optional(), nextUpdate: text().optional() }), { label: '' }),
});

export const revocationListSummaries = defineReport({
  name: 'edge-revocation-list-summaries',
  title: 'Revocation lists',
  route: '/edges/{edgeId}/trust-store/revocation-lists',
  area: 'certificates',
  read: edgeRevocationLists.read,
  root: edgeRevocationLists.root,
  schema: list(revocationListSchema, { item: 'crl', key: 'objectId', noun: 'revocation list' }),
  history: { changedBy: [edgeRevocationLists, importRevocationList], putBack },
});
