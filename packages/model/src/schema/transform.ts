import type { Shape } from './shape.ts';
import { fieldsOf, isFields, isPlaceholder, type Fields } from './values.ts';

function mapLeaves(shape: Shape, value: unknown, replace: (shape: Shape, value: unknown) => unknown): unknown {
  if (value === undefined) return undefined;
  if (shape.kind === 'list') {
    return Array.isArray(value) ? value.map((item) => mapLeaves(shape.item, item, replace)) : value;
  }
  if (shape.kind !== 'group') return replace(shape, value);
  if (!isFields(value)) return value;

  const entries = Object.entries(value).map(([name, inner]) => {
    const innerShape = shape.fields.get(name);
    return [name, innerShape ? mapLeaves(innerShape, inner, replace) : inner];
  });
  return Object.fromEntries(entries);
}

/** A copy in which each secret is what `replace` gives for it. */
export function mapSecrets<Data>(shape: Shape, data: Data, replace: (secret: Fields) => Fields): Data;
export function mapSecrets(root: Shape, data: unknown, replace: (secret: Fields) => Fields): unknown {
  return mapLeaves(root, data, (shape, value) => (shape.kind === 'secret' ? replace(fieldsOf(value)) : value));
}

/** A copy that says of each secret only whether it is set. */
export function withoutSecrets<Data>(shape: Shape, data: Data): Data {
  return mapSecrets(shape, data, ({ isSet }) => ({ isSet: isSet === true }));
}

/** The secrets that a user has typed into `data`. */
export function typedSecrets(root: Shape, data: unknown): string[] {
  const found: string[] = [];
  mapLeaves(root, data, (shape, value) => {
    const typed = shape.kind === 'secret' ? fieldsOf(value).value : undefined;
    if (typeof typed === 'string' && typed !== '') found.push(typed);
    return value;
  });
  return found;
}

/** A copy in which each reference is what `replace` gives for it, if it gives anything. */
export function withReferences<Data>(shape: Shape, data: Data, replace: (id: string) => string | undefined): Data;
export function withReferences(root: Shape, data: unknown, replace: (id: string) => string | undefined): unknown {
  return mapLeaves(root, data, (shape, value) =>
    shape.meta.reference && typeof value === 'string' ? (replace(value) ?? value) : value,
  );
}

/** A copy in which references to placeholders carry the ids that `resolve` gives for them. */
export function withPlaceholders<Data>(shape: Shape, data: Data, resolve: (id: string) => string | undefined): Data {
  return withReferences(shape, data, (id) => (isPlaceholder(id) ? resolve(id) : undefined));
}
