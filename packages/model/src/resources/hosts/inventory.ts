import type { Reader } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { scopeList } from '../objects/grouping-object.ts';
import { memberCandidates } from '../objects/security-group.ts';

export interface Named {
  id: string;
  name: string;
}

/** The vCenter objects of some types that the manager happens to name. They are suggestions, so it never fails. */
export async function readInventory(read: Reader, types: RegExp, datacenterName?: string): Promise<Named[]> {
  const scopes = await read(scopeList).catch(() => []);
  const lists = await Promise.all(
    scopes
      .filter(({ objectTypeName, name }) => objectTypeName === 'Datacenter' && name === (datacenterName ?? name))
      .map(({ objectId }) => read(memberCandidates, { scopeId: objectId }).catch(() => [])),
  );
  const candidates = lists.flat();
  const found = (candidates.length > 0 ? candidates : scopes).filter(({ objectTypeName }) =>
    types.test(objectTypeName),
  );
  return found.map(({ objectId, name }) => ({ id: objectId, name }));
}

export function namesOf(known: readonly Named[]): Names {
  const names = new Map(known.map(({ id, name }) => [id, name]));
  return (id) => names.get(id);
}
