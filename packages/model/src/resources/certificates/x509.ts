/** The parser is large, so this file loads on demand. The package is CommonJS, whose names only a static import keeps. */
import { X509Certificate, X509Crl } from '@peculiar/x509';

import { rethrowProgramError } from '../../program-error.ts';

export interface Summary {
  name: string;
  issuer?: string;
  until: Date | undefined;
}

export type PemLabel = 'CERTIFICATE' | 'X509 CRL';

const DER_SEQUENCE = 0x30;

/** What one PEM block says, or nothing if it is damaged. */
export function summaryOf(label: PemLabel, base64: string): Summary | undefined {
  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    // The parser takes anything else for text, and throws a TypeError.
    if (bytes[0] !== DER_SEQUENCE) return undefined;

    if (label === 'X509 CRL') {
      const { issuer, nextUpdate } = new X509Crl(bytes);
      return { name: `The list of ${issuer}`, until: nextUpdate };
    }
    const { subject, issuer, notAfter } = new X509Certificate(bytes);
    return { name: subject, issuer, until: notAfter };
  } catch (error) {
    rethrowProgramError(error);
    return undefined;
  }
}
