import type { ReactNode } from 'react';

import { useSearchParam } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';

import { PolicyTab } from './policy-tab.tsx';
import { RegulationsTab } from './regulations-tab.tsx';
import { ScanBadge, ScanControls } from './scan-controls.tsx';
import { ScansTab } from './scans-tab.tsx';
import { ViolationsTab } from './violations-tab.tsx';

export default function DataSecurityPage(): ReactNode {
  const [tab] = useSearchParam('tab');

  return (
    <Page
      fill={tab === 'regulations'}
      title="Data security"
      description="Finds regulated data in the files of your VMs."
      badge={<ScanBadge />}
      actions={<ScanControls />}
    >
      <UrlTabs
        tabs={[
          { id: 'violations', label: 'Violations', content: <ViolationsTab /> },
          { id: 'scans', label: 'Scans', content: <ScansTab /> },
          { id: 'policy', label: 'Policy', content: <PolicyTab /> },
          { id: 'regulations', label: 'Regulations', content: <RegulationsTab /> },
        ]}
      />
    </Page>
  );
}
