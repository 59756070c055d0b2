import type { Route } from '../http/route.ts';
import { configRoutes } from './config-routes.ts';
import { sessionRoutes } from './session-routes.ts';
import { uploadRoutes } from './upload-routes.ts';

export const sslVpnRoutes: Route[] = [...uploadRoutes, ...configRoutes, ...sessionRoutes];
