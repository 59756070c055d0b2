/** A change to a list, told as the entries that come and go. */
import type { GroupShape, Shape } from './shape.ts';
import { fieldsOf, itemsOf } from './values.ts';

interface Entry {
  /** Two objects may have one name, so entries are compared by what is stored. */
  key: string;
  text: string;
}

type Display = (shape: Shape, value: unknown) => string | undefined;

/** Addresses, ports and the like, joined by commas. A directory name has commas too, but its order counts. */
function isJoined({ meta }: Shape, value: unknown): value is string {
  return meta.mono === true && !meta.reference && typeof value === 'string' && /^[\w\s.:/,-]+$/.test(value);
}

function flattened(lists: (Entry[] | undefined)[]): Entry[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** An item with joined ports, as one item for each port. */
function singly(shape: Shape, item: unknown): unknown[] {
  for (const [name, inner] of shape.kind === 'group' ? shape.fields : []) {
    const value = fieldsOf(item)[name];
    if (isJoined(inner, value)) return value.split(',').map((part) => ({ ...fieldsOf(item), [name]: part.trim() }));
  }
  return [item];
}

function groupEntries(shape: GroupShape, value: unknown, display: Display): Entry[] | undefined {
  const held = [...shape.fields]
    .map(([name, inner]) => ({ inner, part: fieldsOf(value)[name] }))
    .filter(({ inner, part }) => !inner.meta.serverOwned && part !== false && display(inner, part) !== undefined);
  // Under "not", an entry that is added takes something away.
  if (held.some(({ part }) => part === true)) return undefined;

  if (held.every(({ inner }) => inner.kind === 'list'))
    return flattened(held.map(({ inner, part }) => entriesOf(inner, part, display)));

  // The fields qualify each other, as a protocol does its ports.
  return [{ key: JSON.stringify(held.map(({ part }) => part)), text: display(shape, value) ?? '' }];
}

function entriesOf(shape: Shape, value: unknown, display: Display): Entry[] | undefined {
  if (shape.kind === 'group') return groupEntries(shape, value, display);
  if (shape.kind === 'list') {
    if (shape.list.ordered) return undefined;
    return flattened(
      itemsOf(value)
        .flatMap((item) => singly(shape.item, item))
        .map((item) => {
          const text = display(shape, [item]) ?? '';
          const key = shape.list.key ? String(fieldsOf(item)[shape.list.key]) : text;
          return shape.list.title ? [{ key, text }] : entriesOf(shape.item, item, display);
        }),
    );
  }
  if (isJoined(shape, value)) return value.split(',').map((part) => ({ key: part.trim(), text: part.trim() }));
  return [{ key: String(value), text: display(shape, value) ?? '' }];
}

function missingFrom(entries: Entry[], others: Entry[]): string[] {
  const known = new Set(others.map(({ key }) => key));
  return entries.flatMap(({ key, text }) => (known.has(key) ? [] : [text]));
}

/** Nothing where entries would not tell the whole change. An empty list often means "any", so that is such a case. */
export function changedEntries(
  shape: Shape,
  before: unknown,
  after: unknown,
  display: Display,
): { added: string[]; removed: string[] } | undefined {
  if (before === undefined || after === undefined) return undefined;
  const [old, now] = [entriesOf(shape, before, display), entriesOf(shape, after, display)];
  if (!old?.length || !now?.length) return undefined;

  const all = [...old, ...now];
  const isOneValue = shape.kind !== 'list' && all.length === 2;
  if (isOneValue || all.some(({ key }) => key === 'any' || key === '')) return undefined;

  const change = { added: missingFrom(now, old), removed: missingFrom(old, now) };
  return change.added.length + change.removed.length > 0 ? change : undefined;
}
