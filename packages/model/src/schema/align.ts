/** Relates two values of one shape whose ids need not agree: two edges, or an old version and the present. */
import { itemTitle } from './difference.ts';
import { essence, keyOf, unlockedItems } from './match.ts';
import type { ListShape, Shape } from './shape.ts';
import { fieldsOf, isFields, itemsOf, type Path } from './values.ts';

/** The fields that say whose secret an item holds. */
export function secretOwner(shape: Shape, item: unknown): string | undefined {
  const bound =
    shape.kind === 'group' ? [...shape.fields.values()].flatMap(({ meta }) => meta.secret?.boundTo ?? []) : [];
  return bound.length > 0 ? JSON.stringify(bound.map((name) => fieldsOf(item)[name])) : undefined;
}

/** For each item, its counterpart among `others`: the one with its id, or else its content, its peer or its name. */
function counterparts(shape: ListShape, items: unknown[], others: unknown[], byId: boolean): unknown[] {
  const identities: ((item: unknown) => unknown)[] = [
    (item) => (byId || shape.list.slots ? keyOf(shape, item) : undefined),
    (item) => JSON.stringify(essence(shape.item, item, true)),
    (item) => secretOwner(shape.item, item),
    (item) => shape.list.title?.(item) || fieldsOf(item).name,
  ];
  const found: unknown[] = items.map(() => undefined);
  const free = new Set(others);

  for (const identity of identities) {
    const waiting = new Map<unknown, unknown[]>();
    for (const other of free) {
      const id = identity(other);
      if (id !== undefined && !waiting.get(id)?.push(other)) waiting.set(id, [other]);
    }
    items.forEach((item, index) => {
      found[index] ??= waiting.get(identity(item))?.shift();
      free.delete(found[index]);
    });
  }
  return found;
}

/**
 * A copy of `value` in which each item has the manager's id and generated values of its counterpart in `reference`, or
 * none. `byId` says that equal ids mean the same item, as they do within one document.
 */
export function align(shape: Shape, value: unknown, reference: unknown, byId: boolean): unknown {
  if (shape.kind === 'list' && shape.item.kind === 'group' && value !== undefined) {
    const items = unlockedItems(shape, value);
    const others = counterparts(shape, items, unlockedItems(shape, reference), byId);
    return items.map((item, index) => align(shape.item, item, others[index], byId));
  }
  if (shape.kind !== 'group' || !isFields(value)) return value;

  const entries = [...shape.fields].map(([name, inner]): [string, unknown] => {
    const [own, other] = [value[name], fieldsOf(reference)[name]];
    const { serverOwned, generated } = inner.meta;
    if (serverOwned) return [name, other];
    if (generated && (own === undefined || generated(own))) return [name, generated(other) ? other : undefined];
    return [name, align(inner, own, other, byId)];
  });
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

/** The secrets of a new item of which no read says even whether they are set, as an account's password. */
export function unreadableSecrets(shape: Shape): { path: string; label: string }[] {
  const fields = shape.kind === 'group' ? [...shape.fields] : [];
  return fields.flatMap(([path, { meta, label }]) => (meta.secret?.writeOnly ? [{ path, label }] : []));
}

/** The secrets that `wanted` says are set and `actual`, which has the same items, does not hold. */
export function missingSecrets(
  shape: Shape,
  wanted: unknown,
  actual: unknown,
  path: Path = [],
  owner = '',
): { path: string; label: string }[] {
  if (shape.kind === 'secret') {
    return fieldsOf(wanted).isSet && !fieldsOf(actual).isSet
      ? [{ path: path.join('.'), label: owner + shape.label }]
      : [];
  }
  if (shape.kind === 'list') {
    return itemsOf(wanted).flatMap((item, index) =>
      missingSecrets(
        shape.item,
        item,
        itemsOf(actual)[index],
        [...path, index],
        `${itemTitle(shape, item, index + 1)} › `,
      ),
    );
  }
  if (shape.kind !== 'group') return [];
  return [...shape.fields].flatMap(([name, inner]) =>
    missingSecrets(inner, fieldsOf(wanted)[name], fieldsOf(actual)[name], [...path, name], owner),
  );
}
