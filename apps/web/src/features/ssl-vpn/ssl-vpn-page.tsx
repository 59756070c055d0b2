import { sslVpn } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import { Power } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { useSearchParam } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { OnOff } from '~/components/status.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { AuthServerDrawer } from './auth-server-drawer.tsx';
import { AuthenticationTab } from './authentication-tab.tsx';
import { ClientTab, PackageDrawer } from './client-tab.tsx';
import { NetworkDrawer, NetworksTab, PoolDrawer } from './networks-tab.tsx';
import { OverviewTab } from './overview-tab.tsx';
import { PortalTab } from './portal-tab.tsx';
import { ServerDrawer } from './server.tsx';
import { SessionsTab } from './sessions-tab.tsx';
import { useEdgeParams } from './use-edge-params.ts';
import { useServiceSwitch } from './use-service-switch.ts';
import { UserDrawer, UsersTab } from './users-tab.tsx';

const TABS = [
  { id: 'overview', label: 'Overview', content: <OverviewTab /> },
  { id: 'sessions', label: 'Sessions', content: <SessionsTab /> },
  { id: 'networks', label: 'Networks', content: <NetworksTab /> },
  { id: 'authentication', label: 'Authentication', content: <AuthenticationTab /> },
  { id: 'users', label: 'Users', content: <UsersTab /> },
  { id: 'client', label: 'Client', content: <ClientTab /> },
  { id: 'portal', label: 'Portal', content: <PortalTab /> },
];

export default function SslVpnPage(): ReactNode {
  const config = useResource(sslVpn, useEdgeParams()).data?.data;
  const [tab] = useSearchParam('tab');
  const switchService = useServiceSwitch();

  return (
    <Page
      fill={tab === 'sessions'}
      title="SSL VPN"
      badge={config && <OnOff on={config.enabled} filled />}
      description="Lets people reach private networks from their own computers, with a client or a browser."
      actions={
        config && (
          <WriteButton
            area="vpn"
            variant="default"
            icon={Power}
            unavailable={!config.enabled && !config.serverSettings && 'Choose the server’s address first.'}
            onClick={() => switchService(!config.enabled)}
          >
            {config.enabled ? 'Turn off' : 'Turn on'}
          </WriteButton>
        )
      }
    >
      <UrlTabs tabs={TABS} />

      {/* The checklist opens these too, so they belong to no tab. */}
      <ServerDrawer />
      <PoolDrawer />
      <NetworkDrawer />
      <AuthServerDrawer />
      <UserDrawer />
      <PackageDrawer />
    </Page>
  );
}
