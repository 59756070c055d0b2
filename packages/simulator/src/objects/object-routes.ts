import { seesDatacenter } from '../accounts/access.ts';
import type { Estate } from '../estate.ts';
import { anyText, between, boolean, conform, ignored, many, required, withDefault, type Grammar } from '../grammar.ts';
import { bodyOf, created, ok, route, type Request, type Route } from '../http/route.ts';
import { forbidden, invalid, notFound, Refusal } from '../refusal.ts';
import { node, textAt, type Node } from '../xml.ts';
import { candidatesFor, describeMember } from './members.ts';
import { objectKinds, type ObjectKind } from './object-kinds.ts';
import {
  addObject,
  datacenterOfScope,
  describeScope,
  GLOBAL_ROOT,
  objectsIn,
  objectsListedIn,
  objectsOf,
  removeObject,
  type GroupingObject,
} from './object-store.ts';
import { usersOf } from './object-users.ts';

export const COMMON_GRAMMAR: Grammar = {
  objectId: ignored,
  type: ignored,
  objectTypeName: ignored,
  scope: ignored,
  name: required(anyText),
  description: anyText,
  revision: between(0, 2 ** 31),
  inheritanceAllowed: withDefault(boolean, false),
  // A PUT leaves members alone.
  member: many(ignored),
};

/** A manager gives addresses and ports back in an order of its own. The reverse is never the one that was sent. */
function reordered(part: Node): Node {
  return part.tag === 'value'
    ? { ...part, value: part.value.split(',').toReversed().join() }
    : { ...part, nodes: part.nodes.map(reordered) };
}

function show(estate: Estate, kind: ObjectKind, object: GroupingObject): Node {
  const { id, name, description, revision, scopeId, inheritanceAllowed, content, members } = object;
  const shown = node(kind.tag, {
    objectId: id,
    type: { typeName: kind.typeName },
    name,
    description: description ?? '',
    revision,
    objectTypeName: kind.typeName,
    scope: describeScope(estate, scopeId),
    inheritanceAllowed,
    member: members.map((objectId) => describeMember(estate, objectId)),
  });
  shown.nodes.push(...content.map(reordered));
  return shown;
}

/** An account with a narrow scope can read global objects, but not change them. */
function checkScope({ estate, account }: Request, scopeId: string, writing: boolean): void {
  if (!describeScope(estate, scopeId)) throw invalid(`Invalid scope ${scopeId}.`);
  const allowed =
    scopeId === GLOBAL_ROOT
      ? !writing || !account.scope
      : account.scope?.includes(scopeId) || seesDatacenter(account, datacenterOfScope(estate, scopeId));
  if (!allowed) throw forbidden();
}

function find(request: Request, kind: ObjectKind, writing: boolean): GroupingObject {
  const { id = '' } = request.params;
  const object = objectsOf(request.estate).get(id);
  if (object?.kind !== kind.segment) throw notFound(id);
  checkScope(request, object.scopeId, writing);
  return object;
}

export function storedFields(
  body: Node,
): Pick<GroupingObject, 'name' | 'description' | 'inheritanceAllowed' | 'content'> {
  return {
    name: textAt(body, 'name') ?? '',
    description: textAt(body, 'description') || undefined,
    inheritanceAllowed: textAt(body, 'inheritanceAllowed') === 'true',
    content: body.nodes.filter(({ tag }) => !Object.hasOwn(COMMON_GRAMMAR, tag)),
  };
}

function acceptedBody(request: Request, kind: ObjectKind, scopeId: string, held?: GroupingObject): Node {
  const body = bodyOf(request, kind.tag);
  conform(body, { ...COMMON_GRAMMAR, ...kind.grammar }, held && show(request.estate, kind, held));
  kind.check?.(body, request.estate.switches);

  const name = textAt(body, 'name');
  if (
    objectsIn(request.estate, scopeId).some(
      (other) => other !== held && other.kind === kind.segment && other.name === name,
    )
  ) {
    throw new Refusal(400, 210, `An object named ${name} already exists in this scope.`);
  }
  return body;
}

function holds(estate: Estate, outerId: string, innerId: string): boolean {
  return (
    outerId === innerId || (objectsOf(estate).get(outerId)?.members ?? []).some((id) => holds(estate, id, innerId))
  );
}

function memberRoutes(kind: ObjectKind, base: string): Route[] {
  const path = `${base}/{id}/members/{memberId}`;
  return [
    route(`GET ${base}/scope/{scopeId}/members`, 'read', (request) => {
      const { estate, account } = request;
      const { scopeId = '' } = request.params;
      checkScope(request, scopeId, false);
      const basicinfo = candidatesFor(estate, account, kind, scopeId).map((id) => describeMember(estate, id));
      return ok(node('list', { basicinfo }));
    }),

    route(`PUT ${path}`, 'security', (request) => {
      const {
        estate,
        params: { memberId = '' },
      } = request;
      const object = find(request, kind, true);

      if (describeMember(estate, memberId).name === undefined) throw notFound(memberId);
      if (object.members.includes(memberId)) throw new Refusal(400, 203, `${memberId} is already a member.`);
      if (
        !candidatesFor(estate, request.account, kind, object.scopeId).includes(memberId) ||
        holds(estate, memberId, object.id)
      ) {
        throw invalid(`${memberId} cannot be a member of ${object.name}.`);
      }
      object.members.push(memberId);
      object.revision++;
      return ok();
    }),

    route(`DELETE ${path}`, 'security', (request) => {
      const { memberId = '' } = request.params;
      const object = find(request, kind, true);
      if (!object.members.includes(memberId)) throw invalid(`${memberId} is not a member of ${object.name}.`);
      object.members = object.members.filter((id) => id !== memberId);
      object.revision++;
      return ok();
    }),
  ];
}

function routesOf(kind: ObjectKind): Route[] {
  const base = `/api/2.0/services/${kind.segment}`;
  return [
    route(`GET ${base}/scope/{scopeId}`, 'read', (request) => {
      const {
        estate,
        params: { scopeId = '' },
      } = request;
      checkScope(request, scopeId, false);
      const objects = objectsListedIn(estate, scopeId).filter((object) => object.kind === kind.segment);
      return ok(node('list', { [kind.tag]: objects.map((object) => show(estate, kind, object)) }));
    }),

    route(`GET ${base}/{id}`, 'read', (request) => ok(show(request.estate, kind, find(request, kind, false)))),

    route(`POST ${base}/{scopeId}`, 'security', (request) => {
      const { scopeId = '' } = request.params;
      checkScope(request, scopeId, true);
      const { id } = addObject(request.estate, {
        kind: kind.segment,
        scopeId,
        ...storedFields(acceptedBody(request, kind, scopeId)),
      });
      return created(`${base}/${id}`, id);
    }),

    route(`PUT ${base}/{id}`, 'security', (request) => {
      const object = find(request, kind, true);
      const body = acceptedBody(request, kind, object.scopeId, object);
      if (Number(textAt(body, 'revision') ?? -1) < object.revision) {
        throw new Refusal(409, 101, `${object.name} has changed since that revision.`);
      }
      Object.assign(object, storedFields(body), { revision: object.revision + 1 });
      return ok(show(request.estate, kind, object));
    }),

    route(`DELETE ${base}/{id}`, 'security', (request) => {
      const object = find(request, kind, true);
      const users = request.query.get('force') === 'true' ? [] : usersOf(request.estate, object.id);
      if (users.length > 0) throw new Refusal(400, 275, ...users.map((user) => `${object.name} is in use by ${user}.`));
      removeObject(request.estate, object);
      return ok();
    }),

    ...(kind.memberKinds ? memberRoutes(kind, base) : []),
  ];
}

export const objectRoutes: Route[] = objectKinds.flatMap(routesOf);
