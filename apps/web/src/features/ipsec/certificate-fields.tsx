import { currentTime } from '@parapet/model/clock';
import { certificateName, expiryOf, type Certificate } from '@parapet/model/resources/certificates/certificates';
import type { IpsecContext } from '@parapet/model/resources/ipsec/ipsec-rules';
import type { ReactNode } from 'react';

import { Field, type Choice } from '~/components/forms/field.tsx';
import { Notice } from '~/components/notice.tsx';

function choiceOf(certificate: Certificate): Choice {
  const expired = expiryOf(certificate, currentTime())?.state === 'expired';
  return { value: certificate.objectId ?? '', label: `${certificateName(certificate)}${expired ? ' (expired)' : ''}` };
}

/** The certificates that every site without a key shares. Paths start from the whole document. */
export function CertificateFields({
  context: { certificates, revocationLists = [] },
}: {
  context: IpsecContext;
}): ReactNode {
  const own = certificates?.filter(({ x509Certificate }) => !x509Certificate[0]?.isCa) ?? [];
  // A peer with a self-signed certificate is its own authority, so any certificate can be trusted.
  const trusted = [...(certificates?.filter((certificate) => !own.includes(certificate)) ?? []), ...own];

  return (
    <>
      {own.length === 0 && (
        <Notice tone="accent">
          {certificates
            ? "This edge has no certificate of its own. Import or create one on the edge's Certificates page."
            : 'The certificates of this edge could not be read.'}
        </Notice>
      )}
      <Field
        path="global.serviceCertificate"
        help="Shown to every peer that uses certificates."
        options={own.map(choiceOf)}
      />
      <Field
        path="global.caCertificates"
        help="Who may have issued a peer's certificate."
        options={trusted.map(choiceOf)}
      />
      <Field
        path="global.crlCertificates"
        options={revocationLists.map(({ objectId = '', name }) => ({ value: objectId, label: name || objectId }))}
      />
    </>
  );
}
