/** Works out what a raw request asks of the manager. */
import { catalog } from '@parapet/model/catalog';
import { isGlobalRoot, isManagerWide } from '@parapet/model/manager-wide';
import { scopesOf, type Call, type Resource } from '@parapet/model/resource';
import { callPath } from '@parapet/vshield/client/call-path';

import { ProblemError } from '../http/problem.ts';

const MAX_ADDRESS_LENGTH = 4096;

export interface RawCall {
  /** With its query. It is below `/api`, however the manager decodes it. */
  path: string;
  /** For the journal. A query's values may be secrets, so it has only their names. */
  title: string;
  write: boolean;
  /** As a write. It is, unless the address is an edge's, or that of a declared write to one place. */
  managerWide: boolean;
  /** The locks that Parapet's own writes to the same thing take. */
  scopes: string[];
}

function writeCallsOf(resource: Resource): (Call | undefined)[] {
  if (resource.kind === 'action') return [resource.run];
  if (resource.kind === 'document') return [resource.replace, ...(resource.parts ?? []).map((part) => part.call)];
  if (resource.kind !== 'collection') return [];
  return [resource.add, resource.edit, resource.remove];
}

/** Each declared write, with a pattern for its address and for anything below that. */
const declaredWrites = catalog.flatMap((resource) =>
  writeCallsOf(resource).flatMap((call) => {
    if (!call) return [];
    const [template = '', query] = call.path.split('?');
    const source = template.replaceAll('.', String.raw`\.`).replaceAll(/\{(\w+)\}/g, '(?<$1>[^/]+)');
    return [
      {
        resource,
        method: call.method,
        pattern: new RegExp(`^${source}(/|$)`, 'i'),
        alwaysWrites: call.method === 'GET' && !query,
      },
    ];
  }),
);

/** The address is built anew from decoded segments, so nothing that the script wrote can add or climb one. */
function safePath(segments: readonly string[]): string {
  const endsInSlash = segments.at(-1) === '';
  // Like a manager, this takes `//api/`.
  const named = segments.slice(segments.findIndex(Boolean), endsInSlash ? -1 : undefined);
  if (named[0] !== 'api' || named.length < 2)
    throw new ProblemError('bad-request', "Raw XML reaches only addresses below the manager's /api.");

  const template = named.map((_, index) => `/{segment${index + 1}}`).join('');
  const path = callPath(template, Object.fromEntries(named.map((value, index) => [`segment${index + 1}`, value])));
  return endsInSlash ? `${path}/` : path;
}

export function rawCall(method: Call['method'], segments: readonly string[], url: string): RawCall {
  if (url.length > MAX_ADDRESS_LENGTH)
    throw new ProblemError('bad-request', `An address has at most ${MAX_ADDRESS_LENGTH} characters.`);

  const path = safePath(segments);
  const query = Object.assign(new URL('https://manager.invalid'), { search: /\?(.*)/s.exec(url)?.[1] ?? '' });
  const pairs = [...query.searchParams];
  const isAction = (name: string): boolean => name.toLowerCase() === 'action';
  const shown = pairs.map(([name, value]) =>
    isAction(name) && /^[a-z]{1,20}$/i.test(value) ? `${name}=${value}` : name,
  );

  const declared = declaredWrites.flatMap((write) => {
    const match = write.pattern.exec(path);
    return match ? [{ ...write, params: { ...match.groups } }] : [];
  });
  const edgeIds = segments.filter((segment) => /^edge-\d+$/.test(segment));
  const scopes = new Set([...edgeIds, ...declared.flatMap(({ resource, params }) => scopesOf(resource, params))]);
  const placed = declared.some(
    ({ resource, params, ...write }) =>
      write.method === method &&
      !isManagerWide(resource, params) &&
      Object.values(params).every((id) => /\d$/.test(id ?? '')),
  );

  return {
    path: path + query.search,
    title: `Raw XML: ${method} ${path}${shown.length > 0 ? `?${shown.join('&')}` : ''}`.slice(0, 300),
    write: method !== 'GET' || pairs.some(([name]) => isAction(name)) || declared.some((write) => write.alwaysWrites),
    managerWide: segments.some(isGlobalRoot) || !(placed || /^\/api\/[\d.]+\/edges\/edge-\d+(\/|$)/.test(path)),
    scopes: scopes.size > 0 ? [...scopes] : ['rawXml'],
  };
}
