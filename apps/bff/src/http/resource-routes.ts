/** Turns a declaration into its routes. */
import { changeResultSchema, previewSchema, type Step } from '@parapet/model/api';
import {
  inputSchemaOf,
  queryParams,
  routeTo,
  type Readable,
  type Resource,
  type Writable,
} from '@parapet/model/resource';
import * as z from 'zod';

import { sendSnapshot, wantsFresh } from '../reads/send-snapshot.ts';
import { runChange, writeQuery } from '../writes/change-routes.ts';
import { envelopeOf, MANAGER_ROOT, managerPath, type AccountCall, type ApiRoute } from './api-route.ts';

function queryOf(resource: Resource): Record<string, z.ZodType> {
  return Object.fromEntries(
    Object.entries(resource.params ?? {}).filter(([name]) => queryParams(resource).includes(name)),
  );
}

function paramsOf(resource: Resource, { request }: AccountCall): Record<string, string> {
  const { managerId: _managerId, ...inPath } = request.params;
  const inQuery = queryParams(resource).map((name): [string, unknown] => [name, request.query[name]]);
  const given = [...inQuery, ...Object.entries(inPath)].filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

function readRoute(resource: Readable, route: string, schema: z.ZodType, summary: string): ApiRoute {
  return {
    method: 'GET',
    path: MANAGER_ROOT + route,
    summary,
    tag: resource.area,
    access: 'account',
    query: queryOf(resource),
    reply: envelopeOf(schema),
    async handle(call) {
      const { manager, account, request, response } = call;
      sendSnapshot(
        request,
        response,
        await manager.reads.read(account, resource, paramsOf(resource, call), { fresh: wantsFresh(request) }),
      );
    },
  };
}

function writeRoute(
  resource: Writable,
  operation: Step['operation'],
  method: ApiRoute['method'],
  route: string,
): ApiRoute {
  const schema = inputSchemaOf(resource);
  const returnsData = resource.kind !== 'action' && operation !== 'remove';
  const outcome = z.object({ change: changeResultSchema });

  return {
    method,
    path: MANAGER_ROOT + route,
    summary: operation === 'run' ? resource.title : `${resource.title}: ${operation}`,
    tag: resource.area,
    access: 'account',
    accountCheck: 'usual',
    query: { ...queryOf(resource), ...writeQuery.shape },
    body: method === 'DELETE' ? undefined : schema,
    reply: z.union([returnsData ? envelopeOf(schema).partial().extend(outcome.shape) : outcome, previewSchema]),
    needsIfMatch: method === 'PUT',

    async handle(call) {
      const { manager, account, request, response } = call;
      const params = paramsOf(resource, call);
      const step: Step = {
        resource: resource.name,
        operation,
        params,
        data: request.body,
        ifMatch: request.get('if-match'),
      };

      const change = await runChange(call, { steps: [step] });
      if (!('outcome' in change)) return change;
      if (!returnsData || change.outcome === 'pending') return { change };

      const at = { ...params, id: params.id ?? change.steps[0]?.id };
      if (operation === 'add') response.status(201).location(managerPath(manager) + routeTo(resource, at));
      // The write has succeeded, so trouble with this read must not make it look like a failure.
      const snapshot = await manager.reads.read(account, resource, at).catch(() => undefined);
      return snapshot && !snapshot.stale ? sendSnapshot(request, response, snapshot, { change }) : { change };
    },
  };
}

export function resourceRoutes(resource: Resource): ApiRoute[] {
  const { route, title } = resource;
  if (resource.kind === 'action') return [writeRoute(resource, 'run', resource.method ?? 'POST', route)];

  const routes = [readRoute(resource, route, resource.schema, title)];
  if (resource.kind === 'document') routes.push(writeRoute(resource, 'replace', 'PUT', route));
  if (resource.kind !== 'collection') return routes;

  const itemRoute = `${route}/{id}`;
  routes.push(readRoute(resource, itemRoute, resource.item, `${title}: one`));
  if (resource.add) routes.push(writeRoute(resource, 'add', 'POST', route));
  if (resource.edit) routes.push(writeRoute(resource, 'edit', 'PUT', itemRoute));
  if (resource.remove) routes.push(writeRoute(resource, 'remove', 'DELETE', itemRoute));
  return routes;
}
