import type { Route } from '../http/route.ts';
import { policyRoutes } from './policy-routes.ts';
import { scanRoutes } from './scan-routes.ts';
import { violationRoutes } from './violation-routes.ts';

export const dataSecurityRoutes: Route[] = [...policyRoutes, ...scanRoutes, ...violationRoutes];
