import { appFirewallStatus } from '@parapet/model/resources/app-firewall/app-firewall';
import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Status } from '~/components/status.tsx';

const PUBLISHING = /progress|publishing/i;
const PUBLISHING_POLL_MS = 1500;

/** No source lists the values, so one that is not recognised is shown as it came. */
export function PublishState({ status, filled }: { status: string | undefined; filled?: boolean }): ReactNode {
  if (!status) return null;
  if (/^published$/i.test(status))
    return (
      <Status tone="good" filled={filled}>
        Published
      </Status>
    );
  if (PUBLISHING.test(status))
    return (
      <Status tone="accent" icon={Hourglass} filled={filled}>
        Publishing
      </Status>
    );
  return (
    <Status tone={/fail|error/i.test(status) ? 'bad' : 'neutral'} filled={filled}>
      {status}
    </Status>
  );
}

export function PublishStatus({ contextId }: { contextId: string }): ReactNode {
  const status = useResource(appFirewallStatus, { contextId }).data?.data.status;
  useResource(appFirewallStatus, { contextId }, { enabled: PUBLISHING.test(status ?? ''), poll: PUBLISHING_POLL_MS });
  return <PublishState status={status} filled />;
}
