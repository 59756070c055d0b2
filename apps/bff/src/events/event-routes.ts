import { EVERY_SCOPE, JOURNAL_SCOPE, SESSIONS_SCOPE, type ChangedEvent } from '@parapet/model/api';
import { HISTORY_SCOPE } from '@parapet/model/history';
import { mayRead } from '@parapet/model/roles';

import { authenticate } from '../accounts/authenticate.ts';
import { MANAGER_ROOT, type ApiRoute } from '../http/api-route.ts';
import type { Announcement } from '../services.ts';
import { EventStream } from './event-stream.ts';

const HEARTBEAT_MS = 15_000;

export const eventRoutes: ApiRoute[] = [
  {
    method: 'GET',
    path: `${MANAGER_ROOT}/events`,
    summary: 'Server-Sent Events: `changed` names the scopes whose reads are out of date',
    access: 'account',
    passive: true,
    replyType: 'text/event-stream',
    async handle({ services, manager, account: first, request, response }) {
      const stream = new EventStream(response);
      let account = first;

      const onChange = ({ scopes, area }: Announcement): void => {
        const visible = scopes.filter(
          (scope) =>
            [JOURNAL_SCOPE, HISTORY_SCOPE, EVERY_SCOPE, SESSIONS_SCOPE].includes(scope) ||
            manager.reads.hasSeen(account, scope),
        );
        if (visible.length > 0 && (!area || mayRead(account.role, area)))
          stream.send('changed', { scopes: visible } satisfies ChangedEvent);
        if (scopes.includes(SESSIONS_SCOPE)) void beat();
      };

      // The stream ends with the sign-in, and follows a change of role.
      const beat = async (): Promise<void> => {
        try {
          account = await authenticate(services, manager, request, { passive: true });
          stream.send('heartbeat', {});
        } catch {
          stream.close();
        }
      };
      const heartbeat = setInterval(beat, HEARTBEAT_MS);

      const close = (): void => stream.close();
      manager.events.on('changed', onChange);
      services.stopping.addEventListener('abort', close);
      stream.onClose(() => {
        clearInterval(heartbeat);
        manager.events.off('changed', onChange);
        services.stopping.removeEventListener('abort', close);
      });
    },
  },
];
