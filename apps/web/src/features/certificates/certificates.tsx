import { currentTime } from '@parapet/model/clock';
import {
  certificateName,
  edgeCertificates,
  expiryOf,
  importCertificate,
  parseTrustTime,
  type Certificate,
  type Expiry,
} from '@parapet/model/resources/certificates/certificates';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Mono, None } from '~/components/facts.tsx';
import { countOf } from '~/components/format.ts';
import { Field } from '~/components/forms/field.tsx';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Notice, Sentences } from '~/components/notice.tsx';
import { Status } from '~/components/status.tsx';
import { useNow } from '~/components/use-now.ts';
import { WriteButton } from '~/components/write-controls.tsx';

import { PemField } from './pem-field.tsx';
import { TrustTable, type TrustKind } from './trust-table.tsx';
import { formatTrustTime } from './trust-time.ts';

const TONES = { valid: 'good', expiring: 'warn', expired: 'bad' } as const;

const TYPES = new Map([
  ['certificate_ca', 'Authority'],
  ['certificate_signed', 'Signed'],
  ['certificate_self_signed', 'Self-signed'],
]);

function describeExpiry({ state, daysLeft }: Expiry): string {
  return { valid: 'Valid', expiring: `Expires in ${countOf(daysLeft, 'day')}`, expired: 'Expired' }[state];
}

function ExpiryStatus({ certificate }: { certificate: Certificate }): ReactNode {
  const expiry = expiryOf(certificate, useNow(60_000));
  return expiry ? <Status tone={TONES[expiry.state]}>{describeExpiry(expiry)}</Status> : <None>Unknown</None>;
}

function typeOf({ certificateType = '' }: Certificate): string {
  return TYPES.get(certificateType) ?? certificateType;
}

const certificateKind: TrustKind<Certificate> = {
  resource: edgeCertificates,
  noun: 'certificate',
  extension: 'pem',
  hint: 'Import one, or create a signing request and have it signed.',
  nameOf: certificateName,
  columns: [
    {
      id: 'subject',
      header: 'Subject',
      share: 4,
      value: ({ x509Certificate, subjectCn }) => x509Certificate[0]?.subject ?? subjectCn,
    },
    { id: 'issuer', header: 'Issuer', share: 3, value: ({ issuerCn }) => issuerCn },
    { id: 'type', header: 'Type', width: 100, value: typeOf },
    {
      id: 'expires',
      header: 'Valid until',
      width: 176,
      value: ({ x509Certificate }) => formatTrustTime(x509Certificate[0]?.notAfter),
      sortBy: ({ x509Certificate }) => parseTrustTime(x509Certificate[0]?.notAfter),
    },
    {
      id: 'status',
      header: 'Status',
      width: 156,
      value: (certificate) => expiryOf(certificate, currentTime())?.state,
      cell: (certificate) => <ExpiryStatus certificate={certificate} />,
    },
  ],
  facts(certificate) {
    const [own] = certificate.x509Certificate;
    return [
      ['Status', <ExpiryStatus key="status" certificate={certificate} />],
      ['Type', typeOf(certificate)],
      ['Subject', own?.subject ?? certificate.subjectCn],
      ['Issuer', own?.issuer ?? certificate.issuerCn],
      ['Valid from', formatTrustTime(own?.notBefore)],
      ['Valid until', formatTrustTime(own?.notAfter)],
      ['Serial number', <Mono key="serial">{own?.serialNumber}</Mono>],
      ['SHA-1', <Mono key="hash">{own?.sha1Hash}</Mono>],
    ];
  },
};

export function ExpiryNotice({ edgeId }: { edgeId: string }): ReactNode {
  const now = useNow(60_000);
  const due = (useResource(edgeCertificates, { edgeId }).data?.data ?? []).flatMap((certificate) => {
    const expiry = expiryOf(certificate, now);
    if (!expiry || expiry.state === 'valid') return [];
    const when = expiry.state === 'expired' ? 'has expired' : describeExpiry(expiry).toLowerCase();
    return [`${certificateName(certificate)} ${when}.`];
  });

  return (
    due.length > 0 && (
      <Notice tone="warn" title="Renew or delete">
        <Sentences items={due.length > 4 ? [...due.slice(0, 3), `And ${due.length - 3} more.`] : due} />
      </Notice>
    )
  );
}

export function Certificates({ edgeId }: { edgeId: string }): ReactNode {
  const [drawer, setDrawer] = useSearchParam('edit');

  return (
    <>
      <TrustTable
        kind={certificateKind}
        edgeId={edgeId}
        toolbar={
          <WriteButton area="certificates" icon={Upload} onClick={() => setDrawer('import')}>
            Import certificate
          </WriteButton>
        }
      />
      {drawer && (
        <ActionDrawer
          wide
          resource={importCertificate}
          params={{ edgeId }}
          title="Import certificate"
          review={() => ({ verb: 'Import' })}
          onClose={() => setDrawer(undefined)}
        >
          <PemField path="pemEncoding" block="CERTIFICATE" first />
          <PemField path="privateKey" block="PRIVATE KEY" />
          <Field path="passphrase" help="Only for an encrypted key." />
        </ActionDrawer>
      )}
    </>
  );
}
