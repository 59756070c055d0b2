/** Serves the built console: its files, and its one page at every address that the console itself may route. */
import { join } from 'node:path';

import { Router, type RequestHandler } from 'express';
import expressStaticGzip from 'express-static-gzip';

const FIRST_SEGMENT = /^\/(?:$|(?!(?:api|assets)(?:\/|$))\w[\w.-]*(?:\/|$))/i;
const CLIMBS = /(?:\.|%2e){2}(?:[/\\;]|%2f|%5c)/i;

/**
 * A script takes a 200 with HTML for an empty list, and creates everything again. So the page is only for addresses that
 * cannot be another spelling of one below `/api`: those that begin with a plain word, and never climb out of it.
 */
function isPageAddress(path: string): boolean {
  return FIRST_SEGMENT.test(path) && !CLIMBS.test(path);
}

/** The file server would answer a bad encoding in HTML. Thrown from here, it becomes a problem document. */
const validlyEncoded: RequestHandler = ({ path }, _response, next) => {
  decodeURIComponent(path);
  next();
};

export function pages(webRoot: string): RequestHandler {
  const files = expressStaticGzip(join(webRoot, 'assets'), {
    index: false,
    serveStatic: { immutable: true, maxAge: '1y' },
  });
  const index: RequestHandler = ({ method, path }, response, next) => {
    if (!['GET', 'HEAD'].includes(method) || !isPageAddress(path)) return next();
    response.sendFile('index.html', { root: webRoot, headers: { 'Cache-Control': 'no-cache' } });
  };
  return Router().use('/assets', validlyEncoded, files).use(index);
}
