import { SESSIONS_SCOPE } from '@parapet/model/api';
import { sameUser } from '@parapet/model/resources/accounts/user-id';
import { managerAuditLog, systemEvents } from '@parapet/model/resources/manager/logs';

import type { RefusedCredentials } from '../accounts/refused-credentials.ts';
import type { Feature } from '../http/api-route.ts';
import type { WriteObserver } from '../writes/observer.ts';
import { logRoutes } from './log-routes.ts';
import { rawRoutes } from './raw-routes.ts';
import { managerStatusRoute } from './status-route.ts';

/** An account that an admin has enabled, or given a password or a role, may be accepted again. */
function retryAfterChange(refusals: RefusedCredentials): WriteObserver {
  return {
    async after({ context, steps }, { outcome }) {
      for (const { resource, params } of outcome === 'applied' ? steps.map(({ target }) => target) : []) {
        const user = params.userId ?? params.id;
        if (resource.area === 'accounts' && user && !sameUser(user, context.account.user)) refusals.endWait(user);
      }
    },
  };
}

export const managerFeature: Feature = {
  routes(services) {
    // A group's role reaches people whom Parapet cannot name, so a change to any account has everyone checked again.
    for (const { events, accounts, refusals, writes } of services.managers.values()) {
      events.on('changed', ({ scopes }) => scopes.includes(SESSIONS_SCOPE) && accounts.recheckEveryone());
      writes.observers.push(retryAfterChange(refusals));
    }
    return [managerStatusRoute, ...logRoutes(systemEvents), ...logRoutes(managerAuditLog), ...rawRoutes(services)];
  },
};
