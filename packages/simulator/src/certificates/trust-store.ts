import type { OnEdge } from '../edges/edge-feature.ts';
import { statePart, type Edge } from '../estate.ts';
import type { Content } from '../xml.ts';
import { seedTrustObjects } from './certificate-seed.ts';
import type { Party } from './signing.ts';

export type TrustKind = 'certificate' | 'csr' | 'crl';

export interface TrustObject {
  id: string;
  kind: TrustKind;
  /** Seeded objects are signed when first read, which keeps large estates quick to start. */
  pem(): Promise<string>;
  hasPrivateKey?: boolean;
  /** For a signing request: what was asked for, and the key that waits for its certificate. */
  request?: { fields: Content; party: Party };
}

const storeOf = statePart<Edge, { objects?: TrustObject[] }>(() => ({}));

/** The certificates, signing requests and revocation lists on an edge's scope. */
export function trustObjectsOf({ estate, edge }: OnEdge): TrustObject[] {
  return (storeOf(edge).objects ??= seedTrustObjects(edge).map((seeded) => ({
    ...seeded,
    id: estate.nextId(seeded.kind),
  })));
}

export function hasCertificate(on: OnEdge, id: string): boolean {
  return trustObjectsOf(on).some((object) => object.kind === 'certificate' && object.id === id);
}

export function hasRevocationList(on: OnEdge, id: string): boolean {
  return trustObjectsOf(on).some((object) => object.kind === 'crl' && object.id === id);
}

/** The first certificate that the edge can present as its own. Every seeded edge has a valid one. */
export function serverCertificateId(on: OnEdge): string | undefined {
  return trustObjectsOf(on).find(({ kind, hasPrivateKey }) => kind === 'certificate' && hasPrivateKey)?.id;
}
