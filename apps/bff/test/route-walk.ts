/** Calls every route of a console as one account, with ids and bodies worked out from the routes themselves. */
import { blank } from '@parapet/model/schema/complete';
import { holdsSecret, shapeOf } from '@parapet/model/schema/shape';

/** A partner edge has IPsec sites, and a remote-access edge has SSL VPN. */
const EDGES = ['edge-7', 'edge-9'];

/** Not the account that is walking, whose password must keep working. */
export const OTHER_ACCOUNT = 'london';

const KNOWN_PARAMS = { managerId: 'default', contextId: 'datacenter-2', datacenterId: 'datacenter-2' };

/** Nothing for a schema that has no XML form, and so declares no secret. */
function shapeIfAny(schema) {
  try {
    return schema && shapeOf(schema);
  } catch {
    return undefined;
  }
}

export function takesSecret({ body }) {
  const shape = shapeIfAny(body);
  return shape !== undefined && holdsSecret(shape);
}

/** A copy in which every secret that is set, or with `all` every secret, is replaced. */
function withSecrets(shape, value, replacement, all) {
  if (shape.kind === 'secret') return all || value?.isSet ? replacement : value;
  if (value === undefined) return undefined;
  if (shape.kind === 'list') return value.map((item) => withSecrets(shape.item, item, replacement, all));
  if (shape.kind !== 'group') return value;
  return Object.fromEntries(
    [...shape.fields].map(([name, inner]) => [name, withSecrets(inner, value[name], replacement, all)]),
  );
}

/** An id that the list at `path` has. */
async function idAt(api, path, name) {
  if (path.endsWith('/accounts')) return OTHER_ACCOUNT;
  if (name === 'scopeId' && path.endsWith('/scopes')) return 'globalroot-0';
  if (name === 'changeId') return undefined;

  const { data } = await api.get(path);
  const item = Array.isArray(data) ? data.at(-1) : undefined;
  return [name, 'objectId', 'id', 'sessionId'].map((key) => item?.[key]).find((id) => id !== undefined);
}

/** The path of a route, with the parameters that are `given`, and for the rest ids that exist. */
export async function addressOf(route, api, given) {
  let path = '';
  for (const segment of route.path.split('/').slice(1)) {
    const name = /^\{(\w+)\}$/.exec(segment)?.[1];
    const value = name ? ({ ...KNOWN_PARAMS, ...given }[name] ?? (await idAt(api, path, name)) ?? '1') : segment;
    path += `/${value}`;
  }
  return path;
}

/**
 * `samples` gives valid bodies by the end of a route's path, for writes whose body cannot be taken from a read.
 * Every secret that is sent is `secret`. Gives each reply with its route.
 */
export async function walkRoutes(routes, api, { secret, samples }) {
  const replies = [];
  const send = async (route, path, body, headers) => {
    const reply = await api.send(route.method, path, body, headers);
    replies.push({ ...reply, route, path });
    return reply;
  };

  const read = async (route, path) => {
    await send(route, path);
    // Each choice of a parameter, which covers every format of an export.
    for (const [name, schema] of Object.entries(route.query ?? {})) {
      for (const choice of (schema.unwrap?.() ?? schema).options ?? [])
        if (typeof choice === 'string') await send(route, `${path}?${name}=${choice}`);
    }
  };

  const write = async (route, path) => {
    if (!route.body) return send(route, path, secret, { 'content-type': 'application/octet-stream' });

    const shape = shapeIfAny(route.body);
    const held = route.method === 'PUT' ? await api.fresh(path) : {};
    const sample = Object.entries(samples).find(([end]) => route.method === 'POST' && route.path.endsWith(end))?.[1];
    const data = sample ?? held.data ?? (shape ? blank(route.body) : {});
    const headers = { 'if-match': held.etag ?? '"none"' };
    if (!takesSecret(route)) return send(route, path, data, headers);

    const noneIsSet = !JSON.stringify(data).includes('"isSet":true');
    const typed = sample ?? withSecrets(shape, data, { isSet: true, value: secret }, noneIsSet);
    const faulty = [
      withSecrets(shape, data, secret, true),
      withSecrets(shape, data, { isSet: true, value: `${secret}\u0001`.repeat(40) }, true),
      JSON.stringify(typed).slice(0, -1),
    ];
    for (const body of faulty) await send(route, path, body, headers);
    await send(route, path, typed, {
      'if-match': '"stale"',
      ...(route.method === 'POST' && { 'content-type': 'text/plain' }),
    });
    await send(route, `${path}?dryRun=true`, typed, headers);
    return send(route, path, typed, headers);
  };

  const walk = async (methods, visit) => {
    const chosen = routes.filter(
      ({ method, replyType }) => methods.includes(method) && replyType !== 'text/event-stream',
    );
    // The deepest first, so that nothing is deleted before what it holds.
    for (const route of chosen.toSorted((a, b) => b.path.split('/').length - a.path.split('/').length)) {
      for (const edgeId of route.path.includes('{edgeId}') ? EDGES : [undefined]) {
        const changeId = replies.findLast(({ body }) => body?.change?.changeId)?.body.change.changeId;
        await visit(route, await addressOf(route, api, { edgeId, changeId }));
      }
    }
  };

  await walk(['GET'], read);
  await walk(['PUT'], write);
  await walk(['POST'], write);
  await walk(['GET'], read);
  await walk(['DELETE'], (route, path) => send(route, path));
  for (const route of routes.filter(({ method, path }) => method === 'GET' && !path.includes('{')))
    await read(route, route.path);
  return replies;
}
