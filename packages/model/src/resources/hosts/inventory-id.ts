import type * as z from 'zod';

import { formatted, type FieldMeta } from '../../schema/fields.ts';

export function isInventoryId(text: string): boolean {
  return /^[a-z]{1,40}-[a-z]?\d{1,18}$/.test(text);
}

/** The id that vCenter gives an object. The manager cannot list them all, so any well-formed one is accepted. */
export function inventoryId(example: string, meta: FieldMeta): z.ZodString {
  return formatted((value) => (isInventoryId(value) ? undefined : `Enter a vCenter id, such as ${example}.`), {
    reference: true,
    ...meta,
  });
}
