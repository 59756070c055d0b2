import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';

import { call } from '@parapet/model/resource';
import { describe, expect, onTestFinished, test } from 'vitest';

import { capturePath, hasCaptures, NO_CAPTURES } from '../../../../apps/bff/test/captures.ts';
import { selfSignedIdentity } from '../../../simulator/src/simulator.ts';
import { callPath, UnsafeParameterError } from './call-path.ts';
import { interpret, ManagerClient } from './manager-client.ts';

const messageFor = (status, body) =>
  interpret({ status, headers: {}, body: Buffer.from(body) }).catch((error) => error.message);

describe('errors read as one clear message', () => {
  test.for([
    ['nsxv-error-400-edge-1.xml', 400, /^Cluster\/ResourcePool domain-c49 needs to be prepared .* \(code 10917\)$/],
    ['nsxv-error-404-1.xml', 404, /could not be found\. .* \(code 202\)$/],
    ['nsxv-error-500-1.xml', 500, /^The manager gave error code 100 and no explanation\.$/],
    ['nsxv-errors-in-use-1.xml', 400, /id 1224\. \(code 110510\) .* firewallpolicyaction-2\. \(code 275\)$/],
    ['vshield5-error-400-1.xml', 400, /^Not licensed [^\n]* add on : \(code 214\)$/],
  ])('the captured %s', async ([file, status, expected], { skip }) => {
    skip(!hasCaptures, NO_CAPTURES);
    expect(await messageFor(status, readFileSync(capturePath(file)))).toMatch(expected);
  });

  test.each([
    [
      400,
      '<Errors><Error><code>1</code><description>A.</description></Error><Error><code>2</code><description>B.</description></Error></Errors>',
      'A. (code 1) B. (code 2)',
    ],
    [200, '<error><details>No.</details></error>', 'No.'],
    [200, '<errors/>', 'The manager reported an error (HTTP 200).'],
    [403, '', 'The manager does not allow this account to do that (HTTP 403).'],
    [500, '<html><body><h1>Oops</h1><br></body></html>', 'The manager had an internal error (HTTP 500).'],
    [
      200,
      '<!DOCTYPE html><html></html>',
      "The manager's reply cannot be read: it is a web page, as from a proxy or a manager that is starting.",
    ],
    [302, '', 'The manager reported an error (HTTP 302).'],
  ])('%i with %j', async (status, body, expected) => {
    expect(await messageFor(status, body)).toBe(expected);
  });
});

describe('no value can change the path or the query', () => {
  test.each(['', '.', '..', 'a/b', 'a\\b', 'a;b', '%2e%2e', 'a?b=c', 'a#b', 'a\nb'])(
    '%j is refused as a segment',
    (id) => {
      expect(() => callPath('/edges/{id}/status', { id })).toThrow(UnsafeParameterError);
    },
  );

  test('other signs are escaped, and a query parameter without a value is left out', () => {
    expect(callPath('/u/{id}?a={a}&b={b}&c=1', { id: 'j ö@CORP', a: 'x&force=true' })).toBe(
      '/u/j%20%C3%B6@CORP?a=x%26force%3Dtrue&c=1',
    );
  });
});

describe('calls', () => {
  const caller = { credential: { user: 'u', password: 'p' } };

  async function clientOf(handler, settings = {}) {
    const identity = await selfSignedIdentity('127.0.0.1');
    const server = createServer(identity, handler);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const limits = {
      maxCalls: 2,
      readSeconds: 30,
      writeSeconds: 30,
      slowSeconds: 30,
      backgroundCalls: 2,
      backgroundCallsPerSecond: 1000,
    };
    const client = new ManagerClient({
      url: `https://127.0.0.1:${server.address().port}`,
      ca: identity.cert,
      ...limits,
      ...settings,
    });
    onTestFinished(() => {
      client.close();
      server.close().closeAllConnections();
    });
    return client;
  }

  test.each(['1353', '"1353"', 'W/"1353"'])('an ETag of %s goes out in exactly one pair of quotes', async (ifMatch) => {
    const client = await clientOf((request, response) => response.end(request.headers['if-match']));
    expect((await client.send(call('POST', '/x', 'guide'), {}, caller, { write: true, ifMatch })).text).toBe('"1353"');
  });

  test('no more than the cap are in flight at once', async () => {
    let open = 0;
    let most = 0;
    const client = await clientOf((_, response) => {
      most = Math.max(most, ++open);
      setTimeout(() => response.end(String(open--)), 20);
    });
    await Promise.all(Array.from({ length: 10 }, () => client.send(call('GET', '/x', 'guide'), {}, caller)));
    expect(most).toBeLessThanOrEqual(2);
  });

  test('a reply that never ends is given up at the size limit', async () => {
    const chunk = Buffer.alloc(2 ** 20, '<a>');
    const client = await clientOf((_, response) => {
      const pour = () => response.destroyed || response.write(chunk, pour);
      pour();
    });
    await expect(client.send(call('GET', '/x', 'guide'), {}, caller)).rejects.toThrow('larger than 64 MB');
  });

  test('a manager that never answers meets the deadline', async () => {
    const client = await clientOf(() => {}, { readSeconds: 0.3 });
    await expect(client.send(call('GET', '/x', 'guide'), {}, caller)).rejects.toMatchObject({ failure: 'timeout' });
  });
});
