/** Editing one item of a list inside a document. The address names it by its key, or by its place if it has none. */
import { emptyValue } from '@parapet/model/schema/complete';
import { keyOf } from '@parapet/model/schema/match';
import { shapeAt, shapeOf } from '@parapet/model/schema/shape';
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
    const index = items.findIndex((item, place) => String(keyOf(shape, item) ?? place) === id);
    return index === -1 ? undefined : { values: document, at: `${path}.${index}` };
  };
}
