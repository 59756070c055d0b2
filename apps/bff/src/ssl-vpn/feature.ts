import { portalImages, rsaFile, scriptFile } from '@parapet/model/resources/ssl-vpn/uploads';

import type { Feature } from '../http/api-route.ts';
import { imageRoutes } from './image-routes.ts';
import { uploadRoute } from './upload-routes.ts';

export const sslVpnFeature: Feature = {
  routes: () => [...[...portalImages, rsaFile, scriptFile].map(uploadRoute), ...portalImages.flatMap(imageRoutes)],
};
