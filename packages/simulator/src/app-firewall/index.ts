import type { Route } from '../http/route.ts';
import { configRoutes } from './config-routes.ts';
import { namespaceRoutes } from './namespace-routes.ts';
import { protocolRoutes } from './protocol-routes.ts';
import { settingsRoutes } from './settings-routes.ts';
import { spoofGuardRoutes } from './spoofguard-routes.ts';

export const appFirewallRoutes: Route[] = [
  ...protocolRoutes,
  ...configRoutes,
  ...namespaceRoutes,
  ...settingsRoutes,
  ...spoofGuardRoutes,
];
