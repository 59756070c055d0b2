import type { ReactNode } from 'react';

import { Columns, Page } from '~/components/page.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';

import { ConnectionPanel } from './connection-panel.tsx';
import { Jobs } from './jobs.tsx';
import { DnsPanel, SsoPanel, SyslogPanel, TimePanel, VcenterPanel } from './settings-panels.tsx';
import { SupportLogPanel } from './support-log-panel.tsx';

const settings = (
  <>
    <Columns>
      <ConnectionPanel />
      <SupportLogPanel />
    </Columns>
    <Columns>
      <VcenterPanel />
      <SsoPanel />
    </Columns>
    <Columns>
      <DnsPanel />
      <TimePanel />
    </Columns>
    <SyslogPanel />
  </>
);

export default function ManagerPage(): ReactNode {
  return (
    <Page title="Manager" description="The vShield Manager itself, and the services that it depends on.">
      <UrlTabs
        tabs={[
          { id: 'settings', label: 'Settings', content: settings },
          { id: 'jobs', label: 'Jobs', content: <Jobs /> },
        ]}
      />
    </Page>
  );
}
