import { startSimulator } from '@parapet/simulator/simulator';

import { startConsole } from '../src/console.ts';
import { parseSettings } from '../src/settings.ts';
import { engineSettings } from './postgres.ts';

export const M = '/api/v1/managers/default';

/**
 * A real BFF on a real simulator, both on free loopback ports.
 * Options: `simulator`, `manager` and `settings` are merged into the settings of each, and `webRoot` serves the pages.
 */
export async function startStack({ simulator: simulatorOptions = {}, manager = {}, settings = {}, webRoot } = {}) {
  const simulator = await startSimulator(simulatorOptions);
  const logLines = [];
  const storage = await engineSettings(settings);

  const start = (port) =>
    startConsole(
      parseSettings({
        port,
        logLevel: 'debug',
        managers: [
          { id: 'default', name: 'Test manager', url: simulator.url, fingerprint: simulator.fingerprint, ...manager },
        ],
        ...storage,
        ...settings,
      }),
      { webRoot, logTo: { write: (line) => logLines.push(line) } },
    );

  const stack = {
    simulator,
    logLines,
    console: await start(0),
    get url() {
      return stack.console.url;
    },

    /** A script's view of the API. Paths without `/api`, and not at the root, are under the default manager. */
    as: (user, password = 'demo') =>
      client(() => stack.url, { authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` }),
    anonymous: (headers = {}) => client(() => stack.url, headers),

    /** Calls of the manager that could have changed something. */
    writes: () => simulator.calls.filter((line) => !line.startsWith('GET') || line.includes('action=')),

    async restart() {
      await stack.console.stop();
      stack.console = await start(Number(new URL(stack.url).port));
    },
    async stop() {
      await stack.console.stop();
      await simulator.stop();
    },
  };
  return stack;
}

/** `onAnswer` is told of each call. */
export function client(base, own, onAnswer) {
  const send = async (method, path, body, headers = {}) => {
    const response = await fetch(base() + (/^\/(api|healthz|readyz|metrics)/.test(path) ? path : M + path), {
      method,
      headers: { ...own, ...(body !== undefined && { 'content-type': 'application/json' }), ...headers },
      body: typeof body === 'string' || body === undefined || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    onAnswer?.({ method, url: new URL(response.url), status: response.status });
    const text = await response.text();
    const json = text && response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
    return {
      status: response.status,
      headers: response.headers,
      etag: response.headers.get('etag'),
      text,
      body: json,
      data: json?.data,
    };
  };

  return {
    send,
    get: (path, headers) => send('GET', path, undefined, headers),
    fresh: (path) => send('GET', path, undefined, { 'cache-control': 'no-cache' }),
    post: (path, body, headers) => send('POST', path, body, headers),
    put: (path, body, etag) => send('PUT', path, body, etag ? { 'if-match': etag } : {}),
    delete: (path) => send('DELETE', path),

    /** Reads, lets `change` edit the data in place, and saves it. */
    async edit(path, change, query = '') {
      const { data, etag } = await send('GET', path, undefined, { 'cache-control': 'no-cache' });
      change(data);
      return send('PUT', path + query, data, { 'if-match': etag });
    },

    /** Server-Sent Events as they arrive. */
    async events(path = '/events') {
      const abort = new AbortController();
      const response = await fetch(base() + (path.startsWith('/api') ? path : M + path), {
        headers: own,
        signal: abort.signal,
      });
      const stream = { text: '', ended: false, close: () => abort.abort() };
      (async () => {
        for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) stream.text += chunk;
      })()
        .catch(() => {})
        .finally(() => (stream.ended = true));
      return stream;
    },
  };
}
