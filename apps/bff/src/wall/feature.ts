import { displayLinkRoutes } from '../display-links/display-link-routes.ts';
import { DisplayLinks } from '../display-links/display-links.ts';
import type { Feature } from '../http/api-route.ts';
import { wallRoutes } from './wall-routes.ts';

export const wallFeature: Feature = {
  routes(services) {
    const links = new DisplayLinks(services);
    return [...displayLinkRoutes(links), ...wallRoutes(links)];
  },
};
