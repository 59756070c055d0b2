import {
  hostStatus,
  isInstalled,
  workState,
  type HostService,
  type HostStatus,
} from '@parapet/model/resources/hosts/host-status';
import type { UseQueryResult } from '@tanstack/react-query';
import { CircleMinus } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { useResource, type Read } from '~/api/resources.ts';
import { None } from '~/components/facts.tsx';
import { Status } from '~/components/status.tsx';

const BUSY_POLL_MS = 2000;

/** Looks often while the host is at work, or while someone is `watching` for work to begin. */
export function useHostStatus(hostId: string, watching = false): UseQueryResult<Read<HostStatus>> {
  const [busy, setBusy] = useState(false);
  const query = useResource(hostStatus, { hostId }, { poll: busy || watching ? BUSY_POLL_MS : undefined });
  const running = query.data !== undefined && workState(query.data.data).running;
  if (running !== busy) setBusy(running);
  return query;
}

export function ServiceStatus({
  status,
  service,
}: {
  status: HostStatus | undefined;
  service: HostService;
}): ReactNode {
  if (!status?.InstalledServices) return <None />;
  return isInstalled(status, service) ? (
    <Status tone="good">Installed</Status>
  ) : (
    <Status tone="neutral" icon={CircleMinus}>
      Not installed
    </Status>
  );
}
