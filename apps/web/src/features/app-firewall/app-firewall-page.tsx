import type { AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import { resetAppFirewall } from '@parapet/model/resources/app-firewall/app-firewall';
import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';

import { runAction } from '~/api/writes.ts';
import { useSearchParam } from '~/components/location.ts';
import { Columns, Page } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { AppTrace } from './app-trace.tsx';
import { AppliancesPanel } from './appliances-panel.tsx';
import { ConsolidatedRules } from './consolidated-rules.tsx';
import { ContextPicker, useChosenContext } from './context-picker.tsx';
import { FirewallHistory } from './firewall-history.tsx';
import { LayerRules } from './layer-rules.tsx';
import { WithMigratedContext } from './migration-gate.tsx';
import { NamespaceList } from './namespace-list.tsx';
import { PublishStatus } from './publish-status.tsx';
import { ExclusionsPanel, FailSafePanel, SyslogPanel } from './settings-panels.tsx';
import { WithFirewall, type LoadedFirewall } from './with-firewall.tsx';

function overRules(render: (loaded: LoadedFirewall) => ReactNode): ReactNode {
  return <WithMigratedContext>{({ id }) => <WithFirewall contextId={id}>{render}</WithFirewall>}</WithMigratedContext>;
}

const namespacesTab = (
  <WithMigratedContext>
    {({ datacenterId }) =>
      datacenterId ? <NamespaceList datacenterId={datacenterId} /> : <EmptyState title="Choose a datacenter" />
    }
  </WithMigratedContext>
);

const settingsTab = (
  <>
    <Columns>
      <FailSafePanel />
      <SyslogPanel />
    </Columns>
    <ExclusionsPanel />
    <AppliancesPanel />
  </>
);

const tabs = [
  {
    id: 'layer-3',
    label: 'Layer 3',
    content: overRules((loaded) => <LayerRules {...loaded} layer="layer3FirewallRule" />),
  },
  {
    id: 'layer-2',
    label: 'Layer 2',
    content: overRules((loaded) => <LayerRules {...loaded} layer="layer2FirewallRule" />),
  },
  { id: 'consolidated', label: 'Consolidated', content: overRules((loaded) => <ConsolidatedRules {...loaded} />) },
  { id: 'trace', label: 'Trace', content: overRules((loaded) => <AppTrace {...loaded} />) },
  { id: 'history', label: 'History', content: overRules((loaded) => <FirewallHistory {...loaded} />) },
  { id: 'namespaces', label: 'Namespaces', content: namespacesTab },
  { id: 'settings', label: 'Settings and appliances', content: settingsTab },
];

function ResetButton({ context: { id, name } }: { context: AppContext }): ReactNode {
  const review = useReview();
  const reset = (): unknown =>
    review({
      title: `Reset the App firewall of ${name}`,
      verb: 'Reset',
      writes: [runAction(resetAppFirewall, { contextId: id })],
      destroys: {
        name,
        consequence: 'Nothing in this context is filtered until you publish rules or restore a version.',
      },
    });

  return (
    <WriteButton area="firewall" variant="default" icon={RotateCcw} onClick={reset}>
      Reset to default
    </WriteButton>
  );
}

export default function AppFirewallPage(): ReactNode {
  const context = useChosenContext();
  const [tab] = useSearchParam('tab');
  const managerWide = tab === 'settings';

  return (
    <Page
      fill={!managerWide}
      title="App firewall"
      badge={context && !managerWide && <PublishStatus contextId={context.id} />}
      description={
        managerWide
          ? 'These hold for the whole manager, whatever the context.'
          : 'Filters at every vNIC. In each layer, the first rule that matches decides.'
      }
      actions={
        !managerWide && (
          <>
            {context && tab === 'history' && <ResetButton context={context} />}
            <ContextPicker />
          </>
        )
      }
    >
      <UrlTabs keep={['context']} tabs={tabs} />
    </Page>
  );
}
