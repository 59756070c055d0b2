import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';

import { scriptAt } from '../../../../packages/simulator/test/script.ts';
import { tempFolder, testStack } from '../../test/harness.ts';

const PAGE = '<!doctype html><title>The console</title>';

const STARTS = [
  '/api //api ///api /API //Api /%61pi /%2561pi /%41PI /%2fapi /%2F%2Fapi /\\api /%5capi /./api /%2e/api',
  '/m/../api /m/%2e%2E/api /m/..%2fapi /m/..;/api /assets/../api /api;v=1 /api%20 /api%00',
].flatMap((line) => line.split(' '));
const ENDS = ['', '/', '?a=b', '/3.0/edges', '//3.0/edges', '%2f3.0%2fedges', '/9.9/x', '/v1/nothing', '/%zz'];

test.each([false, true])('no spelling of an address below /api gives the page (raw XML: %s)', async (rawXml) => {
  const webRoot = tempFolder();
  writeFileSync(join(webRoot, 'index.html'), PAGE);
  const send = scriptAt((await testStack({ simulator: { edges: 1 }, settings: { rawXml }, webRoot })).url);

  for (const path of ['/', '/?a=b', '/m/default/edges/edge-1/firewall', '/m/api/search?q=../api', '/apiary', '/wall'])
    expect([path, (await send('GET', path)).text]).toEqual([path, PAGE]);
  expect((await send('POST', '/m/default')).status).toBe(404);

  const calls = [
    ...STARTS.flatMap((start) => ENDS.map((end) => ['GET', start + end])),
    ...['HEAD', 'POST', 'PUT', 'DELETE', 'PATCH', 'OPTIONS'].flatMap((method) =>
      STARTS.map((start) => [method, `${start}/9.9/x`]),
    ),
  ];
  for (const [method, path] of calls) {
    const { status, headers } = await send(method, path, undefined, { accept: 'text/html' });
    const relayed = rawXml && /^\/+api\/3\.0\/edges$/i.test(path);
    expect([method, path, headers['content-type'].split(';')[0], status < 500]).toEqual([
      method,
      path,
      relayed ? 'application/xml' : 'application/problem+json',
      true,
    ]);
  }
});
