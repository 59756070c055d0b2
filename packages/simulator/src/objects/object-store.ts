import { datacenterOf } from '../edges/edge-access.ts';
import { statePart, type Estate } from '../estate.ts';
import { textAt, type Node } from '../xml.ts';

export const GLOBAL_ROOT = 'globalroot-0';

export interface GroupingObject {
  id: string;
  /** Its segment in paths: `ipset`, `application` and so on. */
  kind: string;
  scopeId: string;
  name: string;
  description?: string | undefined;
  revision: number;
  inheritanceAllowed: boolean;
  /** Its value or elements, and anything else that was stored with it. */
  content: Node[];
  members: string[];
}

/** Every grouping object by id. Add and remove through the functions below. */
export const objectsOf = statePart((_estate: Estate) => new Map<string, GroupingObject>());

const byScope = statePart((_estate: Estate) => new Map<string, GroupingObject[]>());

export function objectsIn(estate: Estate, scopeId: string): readonly GroupingObject[] {
  return byScope(estate).get(scopeId) ?? [];
}

type NewObject = Pick<GroupingObject, 'kind' | 'scopeId' | 'name'> & Partial<GroupingObject>;

export function addObject(estate: Estate, fields: NewObject): GroupingObject {
  const id = fields.id ?? estate.nextId(fields.kind);
  const object = { revision: 1, inheritanceAllowed: true, content: [], members: [], ...fields, id };
  objectsOf(estate).set(id, object);
  byScope(estate).set(object.scopeId, [...objectsIn(estate, object.scopeId), object]);
  return object;
}

export function removeObject(estate: Estate, object: GroupingObject): void {
  objectsOf(estate).delete(object.id);
  byScope(estate).set(
    object.scopeId,
    objectsIn(estate, object.scopeId).filter((other) => other !== object),
  );
}

/** The datacenter that a scope is, or lies in. */
export function datacenterOfScope(estate: Estate, scopeId: string): string | undefined {
  const edge = estate.edges.get(scopeId);
  return edge ? datacenterOf(edge) : estate.datacenters.has(scopeId) ? scopeId : undefined;
}

export function describeScope(
  estate: Estate,
  id: string,
): { id: string; objectTypeName: string; name: string } | undefined {
  if (id === GLOBAL_ROOT) return { id, objectTypeName: 'GlobalRoot', name: 'Global' };
  const edge = estate.edges.get(id);
  const name = edge ? textAt(edge.config, 'name') : estate.datacenters.get(id);
  return name === undefined ? undefined : { id, objectTypeName: edge ? 'Edge' : 'Datacenter', name };
}

/** What the manager lists under a scope: all that the scope can use, with the inherited objects first. */
export function objectsListedIn(estate: Estate, scopeId: string): GroupingObject[] {
  const scopes = new Set([GLOBAL_ROOT, datacenterOfScope(estate, scopeId) ?? scopeId, scopeId]);
  return [...scopes].flatMap((id) => objectsIn(estate, id)).filter((object) => isUsableIn(estate, object, scopeId));
}

/** A scope can use its own objects, its datacenter's, and the global ones that allow inheritance. */
export function isUsableIn(estate: Estate, object: GroupingObject, scopeId: string): boolean {
  if (object.scopeId === scopeId) return true;
  return object.scopeId === GLOBAL_ROOT
    ? object.inheritanceAllowed
    : object.scopeId === datacenterOfScope(estate, scopeId);
}
