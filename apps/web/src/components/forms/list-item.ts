/** Editing one item of a list inside a document. The address names it by its key, or else its title or place. */
import { emptyValue } from '@parapet/model/schema/complete';
import { keyOf } from '@parapet/model/schema/match';
import { shapeAt, shapeOf } from '@parapet/model/schema/shape';
import type { FieldError } from '@parapet/model/schema/validate';
import { fieldsOf, itemsOf, parsePath, valueAt, withValueAt } from '@parapet/model/schema/values';
import type * as z from 'zod';

import type { Start } from './write-drawers.tsx';

/** In the address, this stands for an item that is being added. */
export const NEW = 'new';

/** A `DocumentDrawer`'s `start` for the item `id` of the list at `path`, or for a new one with `defaults`. */
export function listItem<Data>(
  { schema }: { schema: z.ZodType<Data> },
  path: string,
  id: string,
  defaults: object = {},
): (document: Data) => Start<Data> | undefined {
  return (document) => {
    const steps = parsePath(path);
    const shape = shapeAt(shapeOf(schema), steps);
    if (shape.kind !== 'list') throw new Error(`“${path}” is not a list.`);
    const items = itemsOf(valueAt(document, steps));

    if (id === NEW) {
      const item = { ...fieldsOf(emptyValue(shape.item)), ...defaults };
      return { values: withValueAt(document, steps, [...items, item]), at: `${path}.${items.length}` };
    }
    const index = items.findIndex((item, place) =>
      keyOf(shape, item) === undefined
        ? shape.list.title?.(item) === id || String(place) === id
        : String(keyOf(shape, item)) === id,
    );
    return index === -1 ? undefined : { values: document, at: `${path}.${index}` };
  };
}

/** A merge may have moved the item that a form has `at` one place. This brings the errors found in it back there. */
export function inOwnPlace(errors: readonly FieldError[], at = ''): FieldError[] {
  const own = parsePath(at);
  if (typeof own.at(-1) !== 'number') return [...errors];

  return errors.map((error) => {
    const steps = parsePath(error.path);
    const inList = steps.length >= own.length && own.slice(0, -1).every((step, depth) => step === steps[depth]);
    return inList ? { ...error, path: [...own, ...steps.slice(own.length)].join('.') } : error;
  });
}
