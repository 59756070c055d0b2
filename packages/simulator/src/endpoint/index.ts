import type { Route } from '../http/route.ts';
import { activationRoutes } from './activation-routes.ts';
import { registrationRoutes } from './registration-routes.ts';

export const endpointRoutes: Route[] = [...registrationRoutes, ...activationRoutes];
