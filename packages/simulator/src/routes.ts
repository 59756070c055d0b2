import { signInRoutes } from './accounts/sign-in-routes.ts';
import { edgeRoutes } from './edges/edge-routes.ts';
import { statisticsRoutes } from './edges/statistics-routes.ts';
import { firewallRoutes } from './firewall/firewall-routes.ts';
import type { Route } from './http/route.ts';
import { objectRoutes } from './objects/object-routes.ts';

/** The first route that matches answers, so the more particular ones come first. */
export const routes: readonly Route[] = [
  ...signInRoutes,
  ...firewallRoutes,
  ...statisticsRoutes,
  ...edgeRoutes,
  ...objectRoutes,
];
