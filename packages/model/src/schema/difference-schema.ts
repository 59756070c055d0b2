/** Apart from the comparison itself, which the first page need not load. */
import * as z from 'zod';

export const fieldChangeSchema = z.object({
  path: z.string(),
  label: z.string(),
  before: z.string().optional(),
  after: z.string().optional(),
  /** For a list, the entries that come and go. Both are missing where they would not tell the whole change. */
  added: z.array(z.string()).optional(),
  removed: z.array(z.string()).optional(),
});

export const differenceSchema = z.object({
  kind: z.enum(['added', 'removed', 'changed', 'moved']),
  /** Where the subject is in the new data, or was in the old if it is removed. */
  path: z.string(),
  subject: z.string(),
  fields: z.array(fieldChangeSchema),
  /** Places in an ordered list, from 1, not counting generated items. */
  from: z.number().optional(),
  to: z.number().optional(),
});
