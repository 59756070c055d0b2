import { API_ROOT, problemSchema } from '@parapet/model/api';
import { routeParams } from '@parapet/model/resource';
import { fieldMeta } from '@parapet/model/schema/fields';
import * as z from 'zod';

import type { ApiRoute } from './api-route.ts';
import { queryOf } from './query-names.ts';

function jsonSchema(schema: z.ZodType): object {
  const { $schema: _dialect, ...converted } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema: target }) {
      const { label, help, serverOwned, choices, absent } = fieldMeta.get(zodSchema)?.meta ?? {};
      // A manager may hold other values than the known ones, so they are examples and not an enum.
      const examples = choices && Object.keys(choices);
      const known = Object.entries({
        title: label,
        description: help,
        readOnly: serverOwned,
        examples,
        default: absent,
      });
      Object.assign(target, Object.fromEntries(known.filter(([, value]) => value !== undefined)));
    },
  });
  return converted;
}

function operationOf(route: ApiRoute): object {
  const parameter = (name: string, place: string, required: boolean, schema: z.ZodType = z.string()): object => ({
    name,
    in: place,
    required,
    schema: jsonSchema(schema),
  });
  const content = route.replyType
    ? { [route.replyType]: {} }
    : route.reply && { 'application/json': { schema: jsonSchema(route.reply) } };
  const inPath = routeParams(route.path);

  return {
    summary: route.summary,
    tags: [route.tag ?? 'console'],
    ...(route.access === 'public' && { security: [] }),
    parameters: [
      ...inPath.map((name) => parameter(name, 'path', true)),
      ...Object.entries(queryOf(route)).map(([name, schema]) =>
        parameter(name, 'query', !schema.safeParse(undefined).success, schema),
      ),
      ...(route.needsIfMatch ? [parameter('If-Match', 'header', true)] : []),
    ],
    ...(route.body && { requestBody: { content: { 'application/json': { schema: jsonSchema(route.body) } } } }),
    responses: {
      '2XX': { description: 'Success', content },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export function openApiDocument(routes: readonly ApiRoute[], version: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operationOf(route) };

  return {
    openapi: '3.1.0',
    info: { title: 'Parapet', version, license: { name: 'Apache-2.0', identifier: 'Apache-2.0' } },
    security: [{ basic: [] }],
    paths,
    components: {
      securitySchemes: { basic: { type: 'http', scheme: 'basic', description: 'An account of the manager' } },
      responses: {
        Problem: {
          description: 'An RFC 9457 problem',
          content: { 'application/problem+json': { schema: jsonSchema(problemSchema) } },
        },
      },
    },
  };
}

/** The route that describes `routes` and itself. */
export function openApiRoute(routes: readonly ApiRoute[]): ApiRoute {
  let document: object | undefined;
  const route: ApiRoute = {
    method: 'GET',
    path: `${API_ROOT}/openapi.json`,
    summary: 'This document',
    access: 'public',
    replyType: 'application/json',
    handle: async ({ services }) => (document ??= openApiDocument([...routes, route], services.version)),
  };
  return route;
}
