import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { isIPv6 } from 'node:net';

import { generate } from 'selfsigned';

import { Estate, type EstateOptions } from './estate.ts';
import { dispatch } from './http/dispatch.ts';
import { loadSaved } from './load.ts';
import { routes } from './routes.ts';
import { seedEstate } from './seed/seed-estate.ts';
import { DEFAULT_SWITCHES, type Switches } from './switches.ts';

const DEFAULT_EDGES = 24;
const MAX_LOGGED_CALLS = 10_000;

export interface Identity {
  cert: string;
  key: string;
}

export interface SimulatorOptions extends EstateOptions {
  port?: number | undefined;
  host?: string | undefined;
  /** By default 24, or none beside loaded XML. */
  edges?: number | undefined;
  load?: string | undefined;
  switches?: Partial<Switches> | undefined;
  /** By default a self-signed certificate for another name, as a manager has out of the box. */
  identity?: Identity | undefined;
}

export interface Simulator {
  url: string;
  fingerprint: string;
  estate: Estate;
  /** Change them at any time. */
  switches: Switches;
  /** The latest requests, as `METHOD /path?query`. */
  calls: string[];
  /** Stops listening. The estate is kept, so `start` is a manager coming back. */
  stop(): Promise<void>;
  start(): Promise<void>;
}

export async function selfSignedIdentity(name: string): Promise<Identity> {
  const altNames = /^[\d.]+$/.test(name) ? [{ type: 7 as const, ip: name }] : [{ type: 2 as const, value: name }];
  const pems = await generate([{ name: 'commonName', value: name }], {
    keySize: 2048,
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames }],
  });
  return { cert: pems.cert, key: pems.private };
}

let defaultIdentity: Promise<Identity> | undefined;

export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const switches = { ...DEFAULT_SWITCHES, ...options.switches };
  const estate = new Estate(switches, options);
  seedEstate(estate, options.edges ?? (options.load ? 0 : DEFAULT_EDGES));
  if (options.load) await loadSaved(estate, options.load);

  const identity = options.identity ?? (await (defaultIdentity ??= selfSignedIdentity('vsm.example.com')));
  const legacy = { minVersion: 'TLSv1', maxVersion: 'TLSv1', ciphers: 'DEFAULT:@SECLEVEL=0' } as const;
  const calls: string[] = [];

  const server = createServer({ ...identity, ...(switches.tls10Only && legacy) }, (request, response) => {
    if (calls.push(`${request.method} ${request.url}`) > 2 * MAX_LOGGED_CALLS) calls.splice(0, MAX_LOGGED_CALLS);
    dispatch(estate, routes, request, response).catch(() => response.destroy());
  });

  const host = options.host ?? '127.0.0.1';
  let port = options.port ?? 0;

  const start = async (): Promise<void> => {
    await once(server.listen(port, host), 'listening');
    const address = server.address();
    if (typeof address === 'object' && address) port = address.port;
  };
  const stop = async (): Promise<void> => {
    if (!server.listening) return;
    const closed = once(server.close(), 'close');
    server.closeAllConnections();
    await closed;
  };

  await start();
  const url = `https://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  return { url, fingerprint: new X509Certificate(identity.cert).fingerprint256, estate, switches, calls, start, stop };
}
