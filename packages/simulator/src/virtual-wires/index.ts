import type { Route } from '../http/route.ts';
import { connectivityRoutes } from './connectivity-routes.ts';
import { preparationRoutes } from './preparation-routes.ts';
import { rangeRoutes } from './range-routes.ts';
import { scopeRoutes } from './scope-routes.ts';
import { wireRoutes } from './wire-routes.ts';

export const virtualWireRoutes: Route[] = [
  ...preparationRoutes,
  ...rangeRoutes,
  ...scopeRoutes,
  ...wireRoutes,
  ...connectivityRoutes,
];
