import type { ReactNode } from 'react';

import { useRouteParam } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';

import { Certificates, ExpiryNotice } from './certificates.tsx';
import { RevocationLists } from './revocation-lists.tsx';
import { SigningRequests } from './signing-requests.tsx';

export default function CertificatesPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');

  return (
    <Page
      fill
      title="Certificates"
      description="What this edge's VPNs present and trust. Private keys are never shown."
    >
      <ExpiryNotice edgeId={edgeId} />
      <UrlTabs
        tabs={[
          { id: 'certificates', label: 'Certificates', content: <Certificates edgeId={edgeId} /> },
          { id: 'requests', label: 'Signing requests', content: <SigningRequests edgeId={edgeId} /> },
          { id: 'revocation', label: 'Revocation lists', content: <RevocationLists edgeId={edgeId} /> },
        ]}
      />
    </Page>
  );
}
