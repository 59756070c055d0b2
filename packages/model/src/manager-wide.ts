import { routeParams, type Params, type Resource } from './resource.ts';
import { isManagerWideArea } from './roles.ts';

/** The parameters that put a write in one place. Whether that is within an account's scope, the manager decides. */
const PLACES = ['edgeId', 'datacenterId', 'contextId', 'scopeId', 'hostId', 'vmId'];

export function isGlobalRoot(id: string): boolean {
  return /^globalroot-/i.test(id);
}

/** Whether a write concerns the whole manager, and so needs global scope. It does unless its address names a place. */
export function isManagerWide({ managerWide, area, route }: Resource, params: Params = {}): boolean {
  if (managerWide !== undefined) return managerWide;
  const places = routeParams(route).flatMap((name) => (PLACES.includes(name) ? (params[name] ?? []) : []));
  return isManagerWideArea(area) || places.length === 0 || places.some(isGlobalRoot);
}
