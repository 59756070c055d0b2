import { EVERY_SCOPE, SESSIONS_SCOPE, type ChangedEvent } from '@parapet/model/api';
import { useDocumentVisibility } from '@mantine/hooks';
import { useEffect } from 'react';

import { queryClient } from './query-client.ts';
import { managerUrl } from './request.ts';
import { invalidate } from './resources.ts';

const RECONNECT_MS = 3000;

/** Reads again whatever the BFF says has changed. */
export function useLiveUpdates(managerId: string, signedIn: boolean): void {
  // A browser opens only six connections to a host, so tabs in the background give theirs up.
  const visible = useDocumentVisibility() === 'visible';

  useEffect(() => {
    if (!visible || !signedIn) return undefined;
    let source: EventSource;
    let timer: ReturnType<typeof setTimeout>;

    const connect = (missedEvents: boolean): void => {
      source = new EventSource(managerUrl(managerId, '/events'));
      source.addEventListener('open', () => missedEvents && void invalidate());
      source.addEventListener('changed', (event) => {
        const { scopes }: ChangedEvent = JSON.parse(event.data);
        if (scopes.includes(SESSIONS_SCOPE)) void queryClient.invalidateQueries({ queryKey: ['session'] });
        void invalidate(scopes.includes(EVERY_SCOPE) ? undefined : scopes);
      });
      // EventSource gives up for good on an error status, as from a proxy while the BFF restarts.
      source.addEventListener('error', () => {
        source.close();
        timer = setTimeout(connect, RECONNECT_MS, true);
      });
    };

    connect(false);
    return () => {
      clearTimeout(timer);
      source.close();
    };
  }, [managerId, signedIn, visible]);
}
