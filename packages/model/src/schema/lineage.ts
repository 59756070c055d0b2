/** Which item an edited item used to be, in lists whose items have no lasting id. */
import { secretOwner } from './align.ts';
import { essence, keyOf, matchItems } from './match.ts';
import type { ListShape } from './shape.ts';
import { fieldsOf, isPlaceholder } from './values.ts';

/** A handle is a digest of its item, so it changes with every edit that the manager stores. */
export function hasLastingKey({ list, item }: ListShape): boolean {
  return list.key !== undefined && item.kind === 'group' && !item.fields.get(list.key)?.meta.handle;
}

/**
 * For each item of `after`, the index of the item of `before` that it continues, or -1. Where that has no lasting id,
 * or only a placeholder, it is found by its content, its title or its peer. Its place counts only with `editedInPlace`,
 * which holds for a form's own values: in what someone else stored, a stranger may stand where a removed item stood.
 */
export function lineage(
  shape: ListShape,
  before: readonly unknown[],
  after: readonly unknown[],
  editedInPlace: boolean,
): number[] {
  const lasting = hasLastingKey(shape);
  const settled = (item: unknown): boolean => lasting && !isPlaceholder(keyOf(shape, item));
  if (shape.item.kind !== 'group' || before.every(settled)) return matchItems(shape, before, after);

  const origins = after.map(() => -1);
  const skipped = new Set<number>();
  const pair = (identity: (item: unknown, index: number) => unknown, exact: boolean): void => {
    const taken = new Set([...origins, ...skipped]);
    const waiting = indexesBy(before, (item, index) => (taken.has(index) ? undefined : identity(item, index)));
    const seeking = indexesBy(after, (item, index) => (origins[index] === -1 ? identity(item, index) : undefined));

    for (const [id, indexes] of seeking) {
      const candidates = waiting.get(id) ?? [];
      // A mere likeness decides nothing between namesakes.
      if (!exact && (indexes.length > 1 || candidates.length > 1)) continue;
      for (const index of indexes) origins[index] = candidates.shift() ?? -1;
    }
  };

  pair((item) => keyOf(shape, item), true);
  before.forEach((item, index) => settled(item) && skipped.add(index));
  pair((item) => JSON.stringify(essence(shape.item, item, true)), true);
  pair((item) => shape.list.title?.(item) || fieldsOf(item).name || undefined, false);
  pair((item) => secretOwner(shape.item, item), false);
  if (editedInPlace && shape.list.key === undefined && before.length === after.length) pair((_, index) => index, true);
  return origins;
}

function indexesBy(
  items: readonly unknown[],
  identity: (item: unknown, index: number) => unknown,
): Map<unknown, number[]> {
  const indexes = new Map<unknown, number[]>();
  items.forEach((item, index) => {
    const id = identity(item, index);
    if (id !== undefined && !indexes.get(id)?.push(index)) indexes.set(id, [index]);
  });
  return indexes;
}
