import {
  commonNameOf,
  createSigningRequest,
  edgeSigningRequests,
  importSignedCertificate,
  selfSignRequest,
  type SigningRequest,
} from '@parapet/model/resources/certificates/signing-requests';
import { PenLine, Plus, Upload } from 'lucide-react';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow } from '~/components/forms/layout.tsx';
import { NEW } from '~/components/forms/list-item.ts';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';
import { WriteButton } from '~/components/write-controls.tsx';

import { PemField } from './pem-field.tsx';
import { TrustTable, type TrustKind } from './trust-table.tsx';

const subjectOf = ({ subject }: SigningRequest): string =>
  subject.map(({ key, value }) => `${key}=${value}`).join(', ');
const keyOf = ({ algorithm, keySize }: SigningRequest): string => [algorithm, keySize].filter(Boolean).join(' ');

const requestKind: TrustKind<SigningRequest> = {
  resource: edgeSigningRequests,
  noun: 'signing request',
  extension: 'csr',
  hint: 'The manager makes the private key and keeps it. Send the request to your authority, or self-sign it.',
  nameOf: (request) => request.name || commonNameOf(request) || (request.objectId ?? ''),
  columns: [
    { id: 'subject', header: 'Subject', share: 5, value: subjectOf },
    { id: 'key', header: 'Key', width: 110, value: keyOf },
    { id: 'description', header: 'Description', value: ({ description }) => description },
  ],
  facts: (request) => [
    ['Subject', subjectOf(request)],
    ['Key', keyOf(request)],
    ['Description', request.description],
  ],
};

export function SigningRequests({ edgeId }: { edgeId: string }): ReactNode {
  const { edit, sign, signed } = useSearchValues();
  const setSearch = useSetSearch();
  const onClose = (): void => setSearch({ edit: undefined, sign: undefined, signed: undefined });
  const showCertificates = (): void => setSearch({ sign: undefined, signed: undefined, tab: undefined });

  return (
    <>
      <TrustTable
        kind={requestKind}
        edgeId={edgeId}
        toolbar={
          <WriteButton area="certificates" icon={Plus} onClick={() => setSearch({ edit: NEW })}>
            Create request
          </WriteButton>
        }
        actions={({ objectId }) => [
          { label: 'Import signed certificate', icon: Upload, onClick: () => setSearch({ signed: objectId }) },
          { label: 'Self-sign', icon: PenLine, onClick: () => setSearch({ sign: objectId }) },
        ]}
      />

      {edit && (
        <ActionDrawer
          resource={createSigningRequest}
          params={{ edgeId }}
          title="Create signing request"
          onClose={onClose}
        >
          <Field path="commonName" first />
          <Field path="organization" />
          <FieldRow>
            <Field path="organizationalUnit" />
            <Field path="country" placeholder="GB" />
          </FieldRow>
          <Field path="description" />
          <Advanced>
            <FieldRow>
              <Field path="algorithm" />
              <Field path="keySize" />
            </FieldRow>
          </Advanced>
        </ActionDrawer>
      )}
      {sign && (
        <ActionDrawer
          resource={selfSignRequest}
          params={{ edgeId, csrId: sign }}
          title="Self-sign certificate"
          onClose={onClose}
          onDone={showCertificates}
        >
          <Field path="noOfDays" first />
        </ActionDrawer>
      )}
      {signed && (
        <ActionDrawer
          wide
          resource={importSignedCertificate}
          params={{ edgeId, csrId: signed }}
          title="Import signed certificate"
          review={() => ({ verb: 'Import' })}
          onClose={onClose}
          onDone={showCertificates}
        >
          <PemField path="pemEncoding" block="CERTIFICATE" first />
        </ActionDrawer>
      )}
    </>
  );
}
