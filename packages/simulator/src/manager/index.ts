import type { Route } from '../http/route.ts';
import { configRoutes } from './config-routes.ts';
import { jobRoutes } from './jobs.ts';
import { logRoutes } from './logs.ts';

export const managerRoutes: Route[] = [...configRoutes, ...jobRoutes, ...logRoutes];
