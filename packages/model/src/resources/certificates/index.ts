import type { Resource } from '../../resource.ts';
import { edgeCertificates, importCertificate } from './certificates.ts';
import { certificateFingerprints, revocationListSummaries } from './fingerprints.ts';
import { edgeRevocationLists, importRevocationList } from './revocation-lists.ts';
import {
  createSigningRequest,
  edgeSigningRequests,
  importSignedCertificate,
  selfSignRequest,
} from './signing-requests.ts';

export const certificateResources: Resource[] = [
  edgeCertificates,
  importCertificate,
  edgeSigningRequests,
  createSigningRequest,
  selfSignRequest,
  importSignedCertificate,
  edgeRevocationLists,
  importRevocationList,
  certificateFingerprints,
  revocationListSummaries,
];
