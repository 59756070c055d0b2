import { multicastRanges, segmentRanges } from '@parapet/model/resources/virtual-wires/ranges';
import type { ReactNode } from 'react';

import { useSearchValues } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';

import { ClustersPanel } from './clusters-panel.tsx';
import { NetworkScopes } from './network-scopes.tsx';
import { PortPanel } from './port-panel.tsx';
import { RangePanel } from './range-panel.tsx';
import { SwitchesPanel } from './switches-panel.tsx';
import { Wires } from './wires.tsx';

const preparation = (
  <>
    <SwitchesPanel />
    <ClustersPanel />
    <RangePanel
      resource={segmentRanges}
      title="3. Segment ranges"
      description="Each wire takes one segment ID."
      noun="segment range"
      takenBy="vdnId"
    />
    <RangePanel
      resource={multicastRanges}
      title="4. Multicast ranges"
      description="A wire's broadcasts travel to one of these addresses."
      noun="multicast range"
      takenBy="multicastAddr"
    />
    <PortPanel />
  </>
);

export default function VirtualWiresPage(): ReactNode {
  return (
    <Page
      fill={useSearchValues().tab !== 'preparation'}
      title="Virtual wires"
      description="VXLAN networks that span clusters. Edges connect to them, and the App firewall can guard each one."
    >
      <UrlTabs
        tabs={[
          { id: 'wires', label: 'Wires', content: <Wires /> },
          { id: 'scopes', label: 'Network scopes', content: <NetworkScopes /> },
          { id: 'preparation', label: 'Preparation', content: preparation },
        ]}
      />
    </Page>
  );
}
