import type { RequestHandler } from 'express';
import helmet from 'helmet';

import { isSecure } from '../accounts/authenticate.ts';
import type { Services } from '../services.ts';
import { isLoopback } from '../settings.ts';
import { ProblemError } from './problem.ts';

export function securityHeaders(services: Services): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        // Mantine writes its theme into a style element.
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    strictTransportSecurity: isSecure(services) && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
}

/** Refuses what another site has made a browser send. */
export function sameSiteOnly(services: Services): RequestHandler {
  return (request, _response, next) => {
    // A site can point its own name at 127.0.0.1. Over HTTPS the certificate would give that away.
    if (!isSecure(services) && !isLoopback(request.hostname ?? 'localhost')) {
      throw new ProblemError(
        'forbidden',
        'Over plain HTTP, Parapet answers only to localhost. Behind a proxy, start it with --behind-proxy.',
      );
    }

    if (request.method !== 'GET' && request.method !== 'HEAD') {
      const { origin, 'sec-fetch-site': site } = request.headers;
      const foreign = site
        ? site !== 'same-origin' && site !== 'none'
        : origin !== undefined && origin.replace(/^https?:\/\//, '') !== request.host;
      if (foreign) throw new ProblemError('forbidden', 'Changes cannot be sent from another site.');
    }
    next();
  };
}
