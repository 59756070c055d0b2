import { catalog } from '@parapet/model/catalog';

import { sessionRoutes } from './accounts/session-routes.ts';
import { eventRoutes } from './events/event-routes.ts';
import type { Feature } from './http/api-route.ts';
import { resourceRoutes } from './http/resource-routes.ts';
import { statusRoutes } from './http/status-routes.ts';
import { journalRoutes } from './journal/journal-routes.ts';
import { changeRoutes } from './writes/change-routes.ts';

/** Everything that the BFF serves or runs. Most features need no entry: their declarations are in the catalog. */
export const features: readonly Feature[] = [
  { routes: () => [...statusRoutes, ...sessionRoutes, ...eventRoutes, ...changeRoutes, ...journalRoutes] },
  { routes: () => catalog.flatMap(resourceRoutes) },
];
