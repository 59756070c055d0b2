import { SESSIONS_SCOPE } from '@parapet/model/api';
import { managerAuditLog, systemEvents } from '@parapet/model/resources/manager/logs';

import type { Feature } from '../http/api-route.ts';
import { logRoutes } from './log-routes.ts';
import { rawRoutes } from './raw-routes.ts';
import { managerStatusRoute } from './status-route.ts';

export const managerFeature: Feature = {
  routes(services) {
    // A group's role reaches people whom Parapet cannot name, so a change to any account has everyone checked again.
    for (const { events, accounts } of services.managers.values()) {
      events.on('changed', ({ scopes }) => scopes.includes(SESSIONS_SCOPE) && accounts.recheckEveryone());
    }
    return [managerStatusRoute, ...logRoutes(systemEvents), ...logRoutes(managerAuditLog), ...rawRoutes(services)];
  },
};
