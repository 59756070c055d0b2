import { once } from 'node:events';
import { createServer as createHttpServer, type Server } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { isIPv6 } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

import { pino, type DestinationStream } from 'pino';

import { features } from './features.ts';
import type { ApiRoute } from './http/api-route.ts';
import { createApp } from './http/app.ts';
import { openApiRoute } from './http/openapi.ts';
import { repeat } from './repeat.ts';
import { createServices, type Services } from './services.ts';
import { StartError, type Settings } from './settings.ts';
import { readIdentity } from './tls-files.ts';
import { markInterrupted, settleLeftovers } from './writes/recovery.ts';

/** How long a shutdown waits for changes and requests that are under way. */
const SHUTDOWN_GRACE_MS = 20_000;
const HOUSEKEEPING_MS = 30_000;

export interface ConsoleOptions extends Pick<Services, 'demoAccounts'> {
  /** The built pages. Without them only the API is served. */
  webRoot?: string | undefined;
  /** By default, standard error. */
  logTo?: DestinationStream | undefined;
}

export interface RunningConsole {
  url: string;
  services: Services;
  routes: readonly ApiRoute[];
  stop(): Promise<void>;
}

async function createServer({ tlsCert, tlsKey }: Settings): Promise<Server> {
  if (!tlsCert || !tlsKey) return createHttpServer();
  const identity = await readIdentity(tlsCert, tlsKey);
  try {
    return createHttpsServer(identity);
  } catch (error) {
    throw new StartError(`Cannot use --tls-cert and --tls-key: ${error instanceof Error ? error.message : ''}`);
  }
}

export async function startConsole(
  settings: Settings,
  { webRoot, logTo, demoAccounts }: ConsoleOptions = {},
): Promise<RunningConsole> {
  const server = await createServer(settings);
  const log = pino(
    { level: settings.logLevel, base: undefined, timestamp: pino.stdTimeFunctions.isoTime },
    logTo ?? process.stderr,
  );
  const stopping = new AbortController();
  const services: Services = { ...(await createServices(settings, log, stopping.signal)), demoAccounts };
  const managers = [...services.managers.values()];

  const release = async (): Promise<void> => {
    stopping.abort();
    for (const { client } of managers) client.close();
    await services.cluster.close();
    await services.db.destroy();
  };

  try {
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    await release();
    const taken = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    throw taken ? new StartError(`Port ${settings.port} is in use. Choose another with --port.`) : error;
  }

  const declared = features.flatMap((feature) => feature.routes(services));
  const routes = [...declared, openApiRoute(declared)];
  // Housekeeping tries again, so an outage at this moment does not end the process.
  const recovered = markInterrupted(services).catch((error: unknown) => log.error({ err: error }, 'cannot tidy up'));
  server.on('request', createApp(services, routes, webRoot));
  await recovered;

  services.cluster.lead('housekeeping', (signal) =>
    repeat('tidy up', HOUSEKEEPING_MS, { signal, log }, async () => {
      await markInterrupted(services);
      await services.sessions.sweep();
      for (const { refusals } of managers) await refusals.sweep();
      await settleLeftovers(services);
    }),
  );

  const stop = async (): Promise<void> => {
    stopping.abort();
    const closed = once(server.close(), 'close');
    const idleCloser = setInterval(() => server.closeIdleConnections(), 20);

    const finished = Promise.all([closed, ...managers.map(({ writes }) => writes.drain())]);
    await Promise.race([finished, sleep(SHUTDOWN_GRACE_MS, undefined, { ref: false })]);
    clearInterval(idleCloser);
    server.closeAllConnections();
    await release();
  };

  const address = server.address();
  const port = typeof address === 'object' && address ? address.port : settings.port;
  const url = `${settings.tlsCert ? 'https' : 'http'}://${isIPv6(settings.host) ? `[${settings.host}]` : settings.host}:${port}`;

  let stopped: Promise<void> | undefined;
  return { url, services, routes, stop: () => (stopped ??= stop()) };
}
