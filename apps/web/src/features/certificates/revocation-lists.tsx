import { parseTrustTime } from '@parapet/model/resources/certificates/certificates';
import {
  edgeRevocationLists,
  importRevocationList,
  type RevocationList,
} from '@parapet/model/resources/certificates/revocation-lists';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';

import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchParam } from '~/components/location.ts';
import { WriteButton } from '~/components/write-controls.tsx';

import { PemField } from './pem-field.tsx';
import { TrustTable, type TrustKind } from './trust-table.tsx';
import { formatTrustTime } from './trust-time.ts';

const listKind: TrustKind<RevocationList> = {
  resource: edgeRevocationLists,
  noun: 'revocation list',
  extension: 'crl',
  hint: 'A list tells the edge which certificates their authority has withdrawn.',
  nameOf: ({ name, objectId = '' }) => name || objectId,
  columns: [
    { id: 'issuer', header: 'Issuer', share: 4, value: ({ x509Crl }) => x509Crl.issuer },
    {
      id: 'nextUpdate',
      header: 'Next update due',
      value: ({ x509Crl }) => formatTrustTime(x509Crl.nextUpdate),
      sortBy: ({ x509Crl }) => parseTrustTime(x509Crl.nextUpdate),
    },
  ],
  facts: ({ x509Crl }) => [
    ['Issuer', x509Crl.issuer],
    ['Next update due', formatTrustTime(x509Crl.nextUpdate)],
  ],
};

export function RevocationLists({ edgeId }: { edgeId: string }): ReactNode {
  const [drawer, setDrawer] = useSearchParam('edit');

  return (
    <>
      <TrustTable
        kind={listKind}
        edgeId={edgeId}
        toolbar={
          <WriteButton area="certificates" icon={Upload} onClick={() => setDrawer('import')}>
            Import list
          </WriteButton>
        }
      />
      {drawer && (
        <ActionDrawer
          wide
          resource={importRevocationList}
          params={{ edgeId }}
          title="Import revocation list"
          review={() => ({ verb: 'Import' })}
          onClose={() => setDrawer(undefined)}
        >
          <PemField path="pemEncoding" block="X509 CRL" first />
        </ActionDrawer>
      )}
    </>
  );
}
