import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';

import { addressOf, authenticate } from '../accounts/authenticate.ts';
import type { Services } from '../services.ts';
import { managerOf, type ApiRoute } from './api-route.ts';
import { sameSiteOnly, securityHeaders } from './guards.ts';
import { readJsonBody } from './json-body.ts';
import { pages } from './pages.ts';
import { ProblemError, toProblem } from './problem.ts';
import { queryGuard } from './query-names.ts';
import { routeTable } from './route-table.ts';

const LINGER_MS = 10_000;
const MANAGER_API = /^\/api\/(\d\.\d|versions)(\/|$)/;

function handlerOf(services: Services, route: ApiRoute): RequestHandler {
  const checkQuery = queryGuard(route);

  return async (request, response) => {
    const call = { services, request, response };
    response.locals.route = route.path;
    response.setHeader('Cache-Control', 'no-store');
    let result: unknown;

    if (route.access === 'public') {
      checkQuery(request);
      if (route.body) await readJsonBody(request, response, 'public');
      result = await route.handle(call);
    } else {
      const manager = managerOf(services, request);
      const check = route.accountCheck ?? (route.method === 'GET' ? 'usual' : 'afresh-if-reachable');
      const account = await authenticate(services, manager, request, { passive: route.passive, check });
      response.locals.user = account.user;
      checkQuery(request);
      if (route.body) await readJsonBody(request, response, 'account');

      result = await route.handle({ ...call, manager, account }).catch(async (error: unknown) => {
        const { code, message: detail, extras } = toProblem(error);
        if (code === 'forbidden' && !extras.changeId) {
          const title = `${request.method} ${request.path}`.slice(0, 300);
          await services.journal.noteOnce(
            { account, address: addressOf(request), kind: 'refusal', title, outcome: 'refused', detail },
            `${account.user} ${title}`,
          );
        }
        throw error;
      });
    }

    if (response.headersSent) return;
    if (result === undefined) response.status(204).end();
    else response.json(result);
  };
}

/** Scripts that join a base address and a path send `//api/`, which a manager takes. From here on it is `/api/`. */
const oneLeadingSlash: RequestHandler = (request, _response, next) => {
  request.url = request.url.replace(/^\/+(?=api\/)/i, '/');
  next();
};

function requestLog({ log, metrics }: Services): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const { method, path } = request;

    response.once('close', () => {
      const ms = performance.now() - started;
      const { statusCode: status, locals } = response;
      metrics.observeRequest(method, locals.route ?? 'other', status, ms / 1000);
      // Pages poll, so reads that went well would drown the rest. The query is left out: it can hold a user's text.
      const level = method === 'GET' && (status < 400 || status === 401) ? 'debug' : 'info';
      log[level]({ method, path, status, ms: Math.round(ms), user: locals.user, problem: locals.problem }, 'request');
    });
    next();
  };
}

function problemHandler({ log }: Services): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const problem =
      error instanceof URIError
        ? new ProblemError('bad-request', 'The address is not validly encoded.')
        : toProblem(error);
    if (problem.code === 'internal') log.error({ err: problem.cause }, 'request failed');
    if (response.headersSent) return void response.destroy();

    // Closing on a sender that is still writing would cost it the answer, so the rest is thrown away for a while.
    if (!request.complete) setTimeout(() => request.complete || request.socket.destroy(), LINGER_MS).unref();

    const document = problem.toJSON();
    response.locals.problem = problem.code;
    if (problem.retryAfterSeconds) response.setHeader('Retry-After', problem.retryAfterSeconds);
    response.status(document.status).type('application/problem+json').json(document);
  };
}

export function createApp(services: Services, routes: readonly ApiRoute[], webRoot: string | undefined): Express {
  const app = express();
  app.set('etag', false);
  app.set('trust proxy', services.settings.behindProxy ? 1 : false);
  app.use(oneLeadingSlash, requestLog(services), securityHeaders(services), sameSiteOnly(services));

  app.use(routeTable(routes, (route) => handlerOf(services, route)));
  if (webRoot) app.use(pages(webRoot));
  app.use(({ path }) => {
    const forManager = !services.settings.rawXml && MANAGER_API.test(path);
    const hint = forManager ? " To pass calls on to the manager's own API, start Parapet with --raw-xml." : '';
    throw new ProblemError(
      'not-found',
      `Parapet has nothing at this address. Its routes are in /api/v1/openapi.json.${hint}`,
    );
  });
  app.use(problemHandler(services));
  return app;
}
