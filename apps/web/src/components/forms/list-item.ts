/** Editing one item of a list inside a document. The address names it by its key, or else its title or place. */
import { emptyValue } from '@parapet/model/schema/complete';
import { lineage } from '@parapet/model/schema/lineage';
import { keyOf } from '@parapet/model/schema/match';
import { shapeAt, shapeOf, type Shape } from '@parapet/model/schema/shape';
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

/** Where the item that a form has `at` one place in `mine` stands after a merge, unless it is not there any more. */
export function placeAfterMerge(root: Shape, mine: unknown, merged: unknown, at = ''): string | undefined {
  const steps = parsePath(at);
  const index = steps.at(-1);
  const list = steps.slice(0, -1);
  const shape = shapeAt(root, list);
  if (typeof index !== 'number' || shape.kind !== 'list') return valueAt(merged, steps) === undefined ? undefined : at;

  const place = lineage(shape, itemsOf(valueAt(mine, list)), itemsOf(valueAt(merged, list)), false).indexOf(index);
  return place === -1 ? undefined : [...list, place].join('.');
}
