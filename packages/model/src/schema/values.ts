/** Reading and updating plain JSON values whose type is known only through a schema. */

export type Path = readonly (string | number)[];
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Deep equality in which a missing field equals an undefined one. */
export function sameValue(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (Array.isArray(left)) {
    return Array.isArray(right) && left.length === right.length && left.every((item, i) => sameValue(item, right[i]));
  }
  if (!isFields(left) || !isFields(right)) return false;

  for (const name in left) if (!sameValue(left[name], right[name])) return false;
  for (const name in right) if (!(name in left) && right[name] !== undefined) return false;
  return true;
}

export function parsePath(path: string): Path {
  return path === '' ? [] : path.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((inner, step) => (typeof step === 'number' ? itemsOf(inner)[step] : fieldsOf(inner)[step]), value);
}

/** A copy of `value` with `replacement` at `path`. Everything off the path is shared. */
export function withValueAt<T>(value: T, path: Path, replacement: unknown): T;
export function withValueAt(value: unknown, [step, ...rest]: Path, replacement: unknown): unknown {
  if (step === undefined) return replacement;

  const inner = withValueAt(valueAt(value, [step]), rest, replacement);
  if (typeof step === 'string') return { ...fieldsOf(value), [step]: inner };

  const items = [...itemsOf(value)];
  items[step] = inner;
  return items;
}

/** Ids that stand for something the manager has yet to create begin with this. */
export const PLACEHOLDER_PREFIX = 'new:';

export function isPlaceholder(id: unknown): boolean {
  return typeof id === 'string' && id.startsWith(PLACEHOLDER_PREFIX);
}
