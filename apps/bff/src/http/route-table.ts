import { Router, type RequestHandler } from 'express';

import type { ApiRoute } from './api-route.ts';
import { ProblemError } from './problem.ts';

const METHODS = { GET: 'get', POST: 'post', PUT: 'put', DELETE: 'delete' } as const;

/** Express tries routes in order, so a literal segment has to come before a parameter in the same place. */
function literalsFirst(left: ApiRoute, right: ApiRoute): number {
  const [a = '', b = ''] = [left, right].map(({ path }) => path.replaceAll(/\{\w+\}/g, '~'));
  return a < b ? -1 : Number(a > b);
}

function expressPath({ path }: ApiRoute): string {
  return path.replace(/\{path\}$/, '*path').replaceAll(/\{(\w+)\}/g, ':$1');
}

function groupOf(method: string, path: string): string {
  return `${method} ${path.split('/').length}`;
}

/** Trying hundreds of routes would be a tenth of a cached read, so those of the request's method and depth go first. */
export function routeTable(
  routes: readonly ApiRoute[],
  handlerOf: (route: ApiRoute) => RequestHandler,
): RequestHandler[] {
  const all = Router();
  const groups = new Map<string, Router>();

  for (const route of routes.toSorted(literalsFirst)) {
    const [method, path, handler] = [METHODS[route.method], expressPath(route), handlerOf(route)];
    all[method](path, handler);
    const key = groupOf(route.method, route.path);
    const group = groups.get(key) ?? Router();
    groups.set(key, group);
    group[method](path, handler);
  }
  all.all([...new Set(routes.map(expressPath))], (request) => {
    throw new ProblemError('method-not-allowed', `This address does not take ${request.method}.`);
  });

  const likely: RequestHandler = (request, response, next) => {
    const group = groups.get(groupOf(request.method, request.path));
    return group ? group(request, response, next) : next();
  };
  return [likely, all];
}
