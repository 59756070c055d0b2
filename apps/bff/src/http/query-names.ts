import { routeParams } from '@parapet/model/resource';
import { inWords } from '@parapet/policy/findings';
import type { Request } from 'express';
import * as z from 'zod';

import type { ApiRoute } from './api-route.ts';
import { invalidFields } from './problem.ts';

/** What a route declares, and `manager` where the path names none. */
export function queryOf({ access, path, query }: ApiRoute): Record<string, z.ZodType> {
  const choosesManager = access === 'account' && !routeParams(path).includes('managerId');
  return { ...(choosesManager && { manager: z.string().optional() }), ...query };
}

/** A misspelt filter must not answer with everything, nor a misspelt `dryRun` turn into a real write. */
export function queryGuard(route: ApiRoute): (request: Request) => void {
  const known = Object.keys(queryOf(route));
  const message = `There is no such parameter. This route takes ${inWords(known, Infinity) || 'none'}.`;

  return (request) => {
    if (route.anyQuery) return;
    const unknown = Object.keys(request.query).filter((name) => !known.includes(name));
    const errors = unknown.map((name) => ({ path: name.slice(0, 100), message }));
    if (errors.length > 0) throw invalidFields(errors, 'bad-request');
  };
}
