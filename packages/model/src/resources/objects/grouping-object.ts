/** What IP sets, services and the groups have in common. */
import * as z from 'zod';

import {
  call,
  defineReport,
  type Call,
  type CollectionResource,
  type Evidence,
  type Home,
  type Params,
} from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { field, flag, list, owned, text } from '../../schema/fields.ts';
import { joinedAsSet } from '../../schema/match.ts';

export const SERVICES = '/api/2.0/services';
export const GLOBAL_SCOPE_ID = 'globalroot-0';

/** The cache and lock scope of all grouping objects. They refer to each other across the manager's scopes. */
export const OBJECTS_SCOPE = 'objects';

export const groupingFields = {
  objectId: owned(),
  name: text(),
  description: text({}, 1024).optional(),
  // The 5.1 client sends the revision that it read plus one. The write path has compared the contents by then.
  revision: owned({ increment: true, whenNew: '0' }),
  scope: field(z.object({ id: z.string(), objectTypeName: z.string(), name: z.string() }).optional(), {
    serverOwned: true,
  }),
  inheritanceAllowed: flag(true, {
    label: 'Visible in lower scopes',
    help: 'Lets the datacenters and edges below this scope use it.',
  }),
};

export const memberSchema = z.object({
  objectId: text({ label: 'Member', reference: true }),
  name: owned(),
  objectTypeName: owned(),
});

export type GroupingObject = z.output<z.ZodObject<typeof groupingFields>>;
export type ObjectScope = NonNullable<GroupingObject['scope']>;
type Group = { member: z.output<typeof memberSchema>[] };

export function sameMembers(...groups: [Group, Group]): boolean {
  const [left, right] = groups.map(({ member }) => joinedAsSet(member.map(({ objectId }) => objectId).join()));
  return left === right;
}

/** The scope of an object, unless that is `scopeId`. An object that names none belongs where it is listed. */
export function otherScope(
  { scope }: Pick<GroupingObject, 'scope'>,
  scopeId: string | undefined,
): ObjectScope | undefined {
  return scope?.id && scope.id !== scopeId ? scope : undefined;
}

export function scopeTitle({ id, objectTypeName, name }: ObjectScope): string {
  if (id === GLOBAL_SCOPE_ID) return 'the global scope';
  const kind = ['Datacenter', 'Edge'].includes(objectTypeName) ? objectTypeName.toLowerCase() : 'scope';
  return `the ${kind} “${name || id}”`;
}

export function scopeName({ id, name }: ObjectScope): string {
  return id === GLOBAL_SCOPE_ID ? 'Global' : name || id;
}

/** Each list holds objects that can stand in each other's place. A name that two scopes have in it gets its scope. */
export function scopedNames(...lists: (readonly GroupingObject[])[]): Names {
  const names = new Map<string | undefined, { bare: string; shown: string }>();
  for (const objects of lists) {
    const scopes = new Map<string, Set<string | undefined>>();
    for (const { name, scope } of objects) scopes.set(name, (scopes.get(name) ?? new Set()).add(scope?.id));
    for (const { objectId, name, scope } of objects) {
      const shared = scope?.id && scopes.get(name)?.size !== 1;
      names.set(objectId, { bare: name, shown: shared ? `${name} (${scopeName(scope)})` : name });
    }
  }
  return (id, form) => names.get(id)?.[form === 'bare' ? 'bare' : 'shown'];
}

interface GroupingCalls extends Pick<CollectionResource, 'area' | 'root' | 'scopes'> {
  elsewhere(item: Pick<GroupingObject, 'scope'>, params: Params): Home | undefined;
  read: Call;
  get: Call;
  add: Call;
  edit: Call;
  remove: Call;
}

/** The calls that every kind of grouping object has, under its own path segment. */
export function groupingCalls(segment: string, evidence: Evidence): GroupingCalls {
  const base = `${SERVICES}/${segment}`;
  return {
    area: 'objects',
    root: 'list',
    scopes: ({ scopeId }: Params) => (scopeId?.startsWith('edge-') ? [OBJECTS_SCOPE, scopeId] : [OBJECTS_SCOPE]),
    elsewhere(item, { scopeId }) {
      const scope = otherScope(item, scopeId);
      return scope && { params: { scopeId: scope.id }, title: scopeTitle(scope) };
    },
    read: call('GET', `${base}/scope/{scopeId}`, evidence),
    get: call('GET', `${base}/{id}`, evidence === 'client' ? 'nsx' : evidence),
    add: call('POST', `${base}/{scopeId}`, evidence),
    edit: call('PUT', `${base}/{id}`, evidence),
    // A forced delete would leave broken references in rules.
    remove: call('DELETE', `${base}/{id}?force=false`, evidence),
  };
}

export const scopeList = defineReport({
  name: 'scopes',
  title: 'Scopes',
  route: '/scopes',
  area: 'objects',
  scopes: () => ['inventory'],
  cacheSeconds: 60,
  read: call('GET', `${SERVICES}/usermgmt/scopingobjects`, 'client'),
  root: 'scopingObjects',
  schema: list(z.object({ objectId: z.string(), objectTypeName: z.string(), name: z.string() }), {
    item: 'object',
    key: 'objectId',
  }),
});

type NamedScope = { objectId: string; name: string };

/** The global scope and those between it and the edges. The manager lists edges too, but the edge list has them all. */
export function sharedScopes(listed: readonly NamedScope[]): NamedScope[] {
  const lower = listed.filter(({ objectId }) => !/^(globalroot|edge)-/.test(objectId));
  return [{ objectId: GLOBAL_SCOPE_ID, name: 'Global' }, ...lower];
}
