import type { Feature } from '../http/api-route.ts';
import { monitorRoutes } from './monitor-routes.ts';
import { startMonitors } from './monitor.ts';

export const collectorFeature: Feature = {
  routes(services) {
    startMonitors(services);
    return monitorRoutes;
  },
};
