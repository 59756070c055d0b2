import type { Route } from '../http/route.ts';
import { jobRoutes } from './jobs.ts';

export const managerRoutes: Route[] = [...jobRoutes];
