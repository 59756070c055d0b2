import type * as z from 'zod';

import { isLocked, keyOf, matchItems } from './match.ts';
import { shapeOf, type GroupShape, type ListShape, type Shape } from './shape.ts';
import { fieldsOf, isFields, isPlaceholder, itemsOf, type Fields } from './values.ts';

/** The value of a field that is not there. */
export function emptyValue(shape: Shape): unknown {
  if (shape.meta.absent !== undefined) return shape.meta.absent;
  if (shape.optional) return undefined;

  switch (shape.kind) {
    case 'text':
      return '';
    case 'number':
      return 0;
    case 'boolean':
      return false;
    case 'secret':
      return { isSet: false };
    case 'list':
      return [];
    case 'group':
      return completeGroup(shape, {}, undefined);
  }
}

/** A new value with every default filled in, for a form to start from. */
export function blank<Schema extends z.ZodType>(schema: Schema, values?: Partial<z.output<Schema>>): z.output<Schema>;
export function blank(schema: z.ZodType, values: unknown = {}): unknown {
  return complete(shapeOf(schema), values, undefined);
}

/**
 * Fills in what an input leaves out. A field that a read always has keeps its stored value, so that leaving out a
 * list or `enabled` neither erases nor starts anything; leaving out an optional field removes it.
 */
export function complete(shape: Shape, input: unknown, stored: unknown): unknown {
  if (shape.optional && (input === undefined || input === null)) {
    return shape.kind === 'secret' ? stored : shape.meta.absent;
  }
  if (input === undefined) return stored ?? emptyValue(shape);
  if (input === '' && shape.optional && stored !== '') return undefined;

  if (shape.kind === 'group' && isFields(input)) return completeGroup(shape, input, stored);
  if (shape.kind === 'list' && Array.isArray(input)) return completeList(shape, input, itemsOf(stored));

  if (shape.kind === 'secret' && isFields(input)) {
    const { value, isSet } = input;
    return value ? { isSet: true, value } : { isSet: isSet !== false && fieldsOf(stored).isSet === true };
  }
  return input;
}

function completeGroup(shape: GroupShape, input: Fields, stored: unknown): Fields {
  const result = { ...input };

  for (const [name, inner] of shape.fields) {
    const given = input[name];
    const kept = fieldsOf(stored)[name];
    let value: unknown;

    if (inner.meta.serverOwned) value = kept ?? (isPlaceholder(given) ? given : emptyValue(inner));
    else if (given === undefined && inner.meta.generated?.(kept)) value = kept;
    else if (stored === undefined && inner.meta.generated?.(given)) value = undefined;
    else value = complete(inner, given, kept);

    if (value === undefined) delete result[name];
    else result[name] = value;
  }
  return result;
}

/** Members are a set to the manager, which keeps one of each however often it is named. */
function withoutRepeats(shape: ListShape, items: unknown[]): unknown[] {
  if (!shape.meta.oneValue || !shape.list.key) return items;
  return [...new Map(items.map((item) => [keyOf(shape, item) ?? item, item])).values()];
}

function completeList(shape: ListShape, given: unknown[], stored: unknown[]): unknown[] {
  // What the manager holds is left as it is, even with repeats.
  const input = withoutRepeats(shape, stored).length < stored.length ? given : withoutRepeats(shape, given);
  // Locking and matching look inside items, so they need them whole.
  const whole = shape.list.key ? input : input.map((item) => complete(shape.item, item, undefined));
  const matches = matchItems(shape, stored, whole);

  return input.map((item, index) =>
    isLocked(shape, fieldsOf(item)) ? item : complete(shape.item, item, stored[matches[index] ?? -1]),
  );
}
