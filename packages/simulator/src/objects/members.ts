import { seesDatacenter } from '../accounts/access.ts';
import type { Account, Estate } from '../estate.ts';
import { inventoryOf } from './inventory.ts';
import { objectKinds, type ObjectKind } from './object-kinds.ts';
import { datacenterOfScope, GLOBAL_ROOT, isUsableIn, objectsOf } from './object-store.ts';

export function describeMember(estate: Estate, objectId: string): Record<string, string | undefined> {
  const object = objectsOf(estate).get(objectId);
  const found = inventoryOf(estate).get(objectId);
  const objectTypeName = found?.typeName ?? objectKinds.find(({ segment }) => segment === object?.kind)?.typeName;
  return { objectId, name: (object ?? found)?.name, objectTypeName };
}

/** The ids of everything that a group of this kind, in this scope, could hold. */
export function candidatesFor(estate: Estate, account: Account, kind: ObjectKind, scopeId: string): string[] {
  const objects = [...objectsOf(estate).values()].filter(
    (object) => kind.memberKinds?.includes(object.kind) && isUsableIn(estate, object, scopeId),
  );
  const inventory = [...(kind.holdsInventory ? inventoryOf(estate).values() : [])].filter(({ datacenterId }) =>
    scopeId === GLOBAL_ROOT
      ? seesDatacenter(account, datacenterId)
      : datacenterId === datacenterOfScope(estate, scopeId),
  );
  return [...inventory, ...objects].map(({ id }) => id);
}
