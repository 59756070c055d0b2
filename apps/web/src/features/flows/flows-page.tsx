import { Button } from '@mantine/core';
import { appContexts, type AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import { datacenterState } from '@parapet/model/resources/app-firewall/datacenter-state';
import { Link } from '@tanstack/react-router';
import { Hourglass, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useManagerPath, useSearchValues } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { EmptyState, ErrorState } from '~/components/states.tsx';

import { FlowControls } from './flow-controls.tsx';
import { FlowReport } from './flow-report.tsx';
import { useFlowSummary } from './use-flow-summary.ts';

const DESCRIPTION = 'What the App firewall allowed and blocked.';

/** A datacenter that is not migrated refuses the call, and its state is the better explanation. */
function Failure({
  error,
  datacenterId,
  onRetry,
}: {
  error: unknown;
  datacenterId: string;
  onRetry(): void;
}): ReactNode {
  const pathTo = useManagerPath();
  const status = useResource(datacenterState, { datacenterId }).data?.data.status;
  if (!status || status === 'regular') return <ErrorState error={error} onRetry={onRetry} />;

  return (
    <EmptyState icon={Hourglass} title="This datacenter is not migrated yet">
      Its flows can be read after that.{' '}
      <Link
        className="link"
        style={{ textDecoration: 'underline' }}
        to={pathTo('app-firewall')}
        search={{ context: datacenterId }}
      >
        Open its App firewall
      </Link>
    </EmptyState>
  );
}

function Flows({ contexts, datacenterId }: { contexts: AppContext[]; datacenterId: string }): ReactNode {
  const { within: contextId = datacenterId } = useSearchValues();
  const { query, refresh } = useFlowSummary(contextId);

  return (
    <Page
      title="Flows"
      description={query.data?.data.done ? `${DESCRIPTION} Read on ${formatTime(query.data.fetchedAt)}.` : DESCRIPTION}
      actions={
        <Button variant="default" leftSection={<RefreshCw size={14} />} onClick={refresh}>
          Refresh
        </Button>
      }
    >
      <FlowControls datacenters={contexts.filter(({ kind }) => kind === 'datacenter')} datacenterId={datacenterId} />
      {query.error && !query.data?.data.done ? (
        <Failure error={query.error} datacenterId={datacenterId} onRetry={refresh} />
      ) : (
        <Loaded query={query} lines={10}>
          {({ data }) => (
            <FlowReport summary={data} contextId={contextId} datacenterId={datacenterId} contexts={contexts} />
          )}
        </Loaded>
      )}
    </Page>
  );
}

export default function FlowsPage(): ReactNode {
  const query = useResource(appContexts);
  const contexts = query.data?.data.contexts;
  const { datacenter: datacenterId = contexts?.[0]?.datacenterId } = useSearchValues();
  if (contexts && datacenterId) return <Flows contexts={contexts} datacenterId={datacenterId} />;

  return (
    <Page title="Flows" description={DESCRIPTION}>
      <Loaded query={query} lines={10}>
        {() => <EmptyState title="No datacenters">The manager shows this account none.</EmptyState>}
      </Loaded>
    </Page>
  );
}
