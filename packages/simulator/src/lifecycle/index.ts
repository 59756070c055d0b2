import type { Route } from '../http/route.ts';

export const lifecycleRoutes: Route[] = [];
