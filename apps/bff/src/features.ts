import { catalog } from '@parapet/model/catalog';

import { sessionRoutes } from './accounts/session-routes.ts';
import { collectorFeature } from './collector/feature.ts';
import { dataSecurityFeature } from './data-security/feature.ts';
import { eventRoutes } from './events/event-routes.ts';
import { findingsFeature } from './findings/feature.ts';
import { fleetFeature } from './fleet/feature.ts';
import { flowsFeature } from './flows/feature.ts';
import { historyFeature } from './history/feature.ts';
import type { Feature } from './http/api-route.ts';
import { resourceRoutes } from './http/resource-routes.ts';
import { statusRoutes } from './http/status-routes.ts';
import { journalRoutes } from './journal/journal-routes.ts';
import { managerFeature } from './manager/feature.ts';
import { reportsFeature } from './reports/feature.ts';
import { searchFeature } from './search/feature.ts';
import { sslVpnFeature } from './ssl-vpn/feature.ts';
import { wallFeature } from './wall/feature.ts';
import { changeRoutes } from './writes/change-routes.ts';

/** Everything that the BFF serves or runs. Most features need no entry: their declarations are in the catalog. */
export const features: readonly Feature[] = [
  { routes: () => [...statusRoutes, ...sessionRoutes, ...eventRoutes, ...changeRoutes, ...journalRoutes] },
  { routes: () => catalog.flatMap(resourceRoutes) },
  fleetFeature,
  sslVpnFeature,
  flowsFeature,
  dataSecurityFeature,
  managerFeature,
  collectorFeature,
  wallFeature,
  findingsFeature,
  searchFeature,
  historyFeature,
  reportsFeature,
];
