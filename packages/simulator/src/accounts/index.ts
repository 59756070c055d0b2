import type { Route } from '../http/route.ts';
import { profileRoutes } from './profile-routes.ts';
import { userRoutes } from './user-routes.ts';

export const accountRoutes: Route[] = [...userRoutes, ...profileRoutes];
