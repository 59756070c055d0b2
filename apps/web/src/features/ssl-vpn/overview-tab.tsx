import { Stack } from '@mantine/core';
import { setUpSteps } from '@parapet/model/resources/ssl-vpn/set-up';
import { sslVpn } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import { lazy, Suspense, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Loaded } from '~/components/loaded.tsx';
import { Columns } from '~/components/page.tsx';
import { LoadingState } from '~/components/states.tsx';

import { AdvancedPanel } from './advanced.tsx';
import { Checklist } from './checklist.tsx';
import { LoggingPanel } from './logging.tsx';
import { ServerPanel } from './server.tsx';
import { useEdgeParams } from './use-edge-params.ts';

const Statistics = lazy(() => import('./statistics.tsx'));

export function OverviewTab(): ReactNode {
  const config = useResource(sslVpn, useEdgeParams());

  return (
    <>
      <Loaded query={config}>
        {({ data }) => {
          const steps = setUpSteps(data);
          return steps.some(({ done }) => !done) && <Checklist steps={steps} />;
        }}
      </Loaded>
      <Columns>
        <Stack>
          <ServerPanel />
          <LoggingPanel />
        </Stack>
        <AdvancedPanel />
      </Columns>
      {config.data?.data.serverSettings && (
        <Suspense fallback={<LoadingState />}>
          <Statistics />
        </Suspense>
      )}
    </>
  );
}
