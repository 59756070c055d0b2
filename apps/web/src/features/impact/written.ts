/** What the manager will hold after the writes of a review. The dry run has accepted them, so their data is well typed. */
import type { CollectionResource, DocumentResource, Resource } from '@parapet/model/resource';
import { complete } from '@parapet/model/schema/complete';
import { unlockedItems } from '@parapet/model/schema/match';
import { withLockedItems } from '@parapet/model/schema/reapply';
import { shapeOf, type Shape } from '@parapet/model/schema/shape';
import { fieldsOf, isFields, itemsOf } from '@parapet/model/schema/values';

import type { Write } from '~/api/writes.ts';

export function isOn({ resource }: Write, ...resources: Pick<Resource, 'name'>[]): boolean {
  return resources.some(({ name }) => name === resource.name);
}

/** Generated items are never sent, so they stay whether or not the input has them. That of an undo has none. */
function withGenerated(shape: Shape, value: unknown, held: unknown): unknown {
  if (shape.kind === 'list' && shape.list.locked)
    return withLockedItems(shape, itemsOf(held), unlockedItems(shape, value));
  if (shape.kind !== 'group' || !isFields(value)) return value;
  return Object.fromEntries(
    [...shape.fields].map(([name, inner]) => [name, withGenerated(inner, value[name], fieldsOf(held)[name])]),
  );
}

/** A document of the edge or context `id`, if it is written. `before` is the version that the dry run checked. */
export function documentChange<Data>(
  writes: readonly Write[],
  resource: DocumentResource<Data>,
  id: string,
): { before: Data; after: Data } | undefined;
export function documentChange(writes: readonly Write[], resource: DocumentResource, id: string): object | undefined {
  const write = writes.findLast((one) => isOn(one, resource) && (one.params.edgeId ?? one.params.contextId) === id);
  const shape = shapeOf(resource.schema);
  const before = write?.base?.data;
  return write && { before, after: withGenerated(shape, complete(shape, write.data, before), before) };
}

/** A list of grouping objects after the writes. One that is added has its placeholder for an id. */
export function itemsAfter<Item>(writes: readonly Write[], resource: CollectionResource<Item>, items: Item[]): Item[];
export function itemsAfter(writes: readonly Write[], resource: CollectionResource, items: unknown[]): unknown[] {
  const shape = shapeOf(resource.item);
  const byId = new Map(items.map((item) => [fieldsOf(item).objectId, item]));

  for (const { operation, params, data, as } of writes.filter((write) => isOn(write, resource))) {
    const old = byId.get(params.id);
    if (operation === 'add' && as) byId.set(as, { ...fieldsOf(complete(shape, data, undefined)), objectId: as });
    if (operation === 'edit' && old) byId.set(params.id, complete(shape, data, old));
    if (operation === 'remove') byId.delete(params.id);
  }
  return [...byId.values()];
}
