import { splitValues } from '../network/addresses.ts';
import type { ListShape, Shape } from './shape.ts';
import { fieldsOf, itemsOf, sameValue } from './values.ts';

export function keyOf(shape: ListShape, item: unknown): unknown {
  return shape.list.key === undefined ? undefined : fieldsOf(item)[shape.list.key];
}

export function isLocked(shape: ListShape, item: unknown): boolean {
  return shape.list.locked?.(item) ?? false;
}

export function unlockedItems(shape: ListShape, value: unknown): unknown[] {
  return shape.list.locked ? itemsOf(value).filter((item) => !isLocked(shape, item)) : itemsOf(value);
}

/** One spelling for all the orders of a text that is joined by commas. */
export function joinedAsSet(value: string | undefined): string {
  return [...new Set(splitValues(value))].toSorted().join();
}

function listAsSet(items: unknown[]): unknown[] {
  const byText = items.map((item) => ({ item, text: JSON.stringify(item) }));
  return byText.toSorted((a, b) => Number(a.text > b.text) - Number(a.text < b.text)).map(({ item }) => item);
}

/**
 * What people configured, without generated items, counters and the order of sets, in a form whose JSON can be
 * compared. With `anonymous`, ids and other fields of the manager's go too.
 */
export function essence(shape: Shape, value: unknown, anonymous = false): unknown {
  if (value === undefined) return undefined;
  if (shape.kind === 'list') {
    const items = unlockedItems(shape, value).map((item) => essence(shape.item, item, anonymous));
    return shape.meta.set ? listAsSet(items) : items;
  }
  if (shape.meta.set && typeof value === 'string') return joinedAsSet(value) || undefined;
  if (shape.kind !== 'group') return value === '' ? undefined : value;

  const fields = fieldsOf(value);
  const kept: Record<string, unknown> = {};
  for (const [name, inner] of shape.fields) {
    const { volatile, serverOwned, generated } = inner.meta;
    if (volatile || (anonymous && (serverOwned || generated?.(fields[name])))) continue;
    kept[name] = essence(inner, fields[name], anonymous);
  }
  return kept;
}

export function sameEssence(shape: Shape, left: unknown, right: unknown, anonymous = false): boolean {
  return sameValue(left, right) || sameValue(essence(shape, left, anonymous), essence(shape, right, anonymous));
}

/**
 * For each item of `after`, the index of the item of `before` that it continues, or -1 when it is new.
 * Items match by key. Without one they match by content, or by place in a list that kept its length.
 */
export function matchItems(shape: ListShape, before: readonly unknown[], after: readonly unknown[]): number[] {
  const keyed = shape.list.key !== undefined;
  const identity = (item: unknown): unknown => keyOf(shape, item) ?? JSON.stringify(essence(shape.item, item, true));

  const waiting = new Map<unknown, number[]>();
  before.forEach((item, index) => {
    if (isLocked(shape, item)) return;
    const id = identity(item);
    const indexes = waiting.get(id);
    if (indexes) indexes.push(index);
    else waiting.set(id, [index]);
  });

  const matches = after.map((item) => (isLocked(shape, item) ? -1 : (waiting.get(identity(item))?.shift() ?? -1)));
  if (keyed || shape.item.kind !== 'group' || before.length !== after.length) return matches;

  const taken = new Set(matches);
  const free = (index: number): boolean =>
    !taken.has(index) && !isLocked(shape, before[index]) && !isLocked(shape, after[index]);
  return matches.map((match, index) => (match === -1 && free(index) ? index : match));
}

/** The positions in `matches` of the fewest items whose moves explain the new order. */
export function movedItems(matches: readonly number[]): Set<number> {
  // Whatever lies outside the longest increasing subsequence has moved.
  const tails: number[] = [];
  const previous = new Map<number, number | undefined>();

  matches.forEach((match, position) => {
    if (match === -1) return;
    let low = 0;
    let high = tails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((matches[tails[middle] ?? 0] ?? 0) < match) low = middle + 1;
      else high = middle;
    }
    previous.set(position, tails[low - 1]);
    tails[low] = position;
  });

  const moved = new Set(previous.keys());
  for (let position = tails.at(-1); position !== undefined; position = previous.get(position)) moved.delete(position);
  return moved;
}
