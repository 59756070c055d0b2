/** The two servers that Parapet's reads are measured against. Arguments: `proxy MANAGER_URL`, or `memory URL_OF_JSON`. */
import { Agent } from 'node:https';

import express from 'express';
import { XMLParser } from 'fast-xml-parser';
import { createProxyMiddleware, responseInterceptor } from 'http-proxy-middleware';

const [kind, target] = process.argv.slice(2);
const app = express();

if (kind === 'proxy') {
  const proxyRes = responseInterceptor(async (xml) => JSON.stringify(new XMLParser().parse(xml)));
  const agent = new Agent({ keepAlive: true, rejectUnauthorized: false });
  app.use(
    createProxyMiddleware({
      target,
      agent,
      secure: false,
      selfHandleResponse: true,
      headers: { accept: 'application/xml' },
      on: { proxyRes },
    }),
  );
} else {
  const reply = await fetch(target, { headers: { authorization: `Basic ${btoa('admin:demo')}` } });
  const json = Buffer.from(await reply.arrayBuffer());
  // The fastest that Express can do: bytes that are ready, and no ETag to work out.
  app.set('etag', false).use((_request, response) => response.type('json').send(json));
}

const server = app.listen(0, '127.0.0.1', () => console.log(`at http://127.0.0.1:${server.address().port}`));
