/** Versions of configurations, their comparison, restoring them, and changes under a safety timer. */
import * as z from 'zod';

import { areaSchema, stepSchema } from './api.ts';
import { differenceSchema } from './schema/difference-schema.ts';

/** Announced when a version is kept. */
export const HISTORY_SCOPE = 'history';

export const VERSION_SOURCES = {
  parapet: 'Changed in Parapet',
  indirect: 'Seen after a change in Parapet',
  outside: 'Changed outside Parapet',
  baseline: 'First seen',
} as const;

const sourceSchema = z.enum(['parapet', 'indirect', 'outside', 'baseline']);

export const versionSchema = z.object({
  id: z.string(),
  at: z.string(),
  resource: z.string(),
  title: z.string(),
  area: areaSchema,
  params: z.record(z.string(), z.string()),
  edgeId: z.string().optional(),
  source: sourceSchema,
  /** The change that made it, or that it was seen after. */
  changeId: z.string().optional(),
  user: z.string().optional(),
  previousId: z.string().optional(),
  /** How it differs from the previous version, in a few words. */
  summary: z.string().optional(),
});

const word = z.string().regex(/^[\w.:@-]{1,128}$/, 'This is not an id.');

export const historyFilterSchema = z.object({
  edgeId: word.optional(),
  resource: word.optional(),
  source: sourceSchema.optional(),
  /** Only versions that differ from an earlier one. */
  changesOnly: z.enum(['true', 'false']).optional(),
  before: z.coerce.number().int().min(0).optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(200),
});

export const comparisonQuerySchema = z.object({ left: word, right: word });

export const comparisonSchema = z.object({
  parts: z.array(
    z.object({ title: z.string(), differences: z.array(differenceSchema), problem: z.string().optional() }),
  ),
});

/** A change, not yet made, that puts something back. It goes through the usual review. */
export const restorationSchema = z.object({
  /** `base` is the data that a step's `ifMatch` stands for. */
  steps: z.array(stepSchema.extend({ base: z.unknown().optional() })),
  /** Secrets that the manager no longer holds, by step and path. */
  secretsNeeded: z.array(z.object({ step: z.number(), path: z.string(), label: z.string() })),
  /** Objects deleted since, later changes that it meets, and parts that cannot be put back. */
  notes: z.array(z.string()),
});

export const rollbackSchema = z.object({
  changeId: z.string(),
  title: z.string(),
  user: z.string(),
  area: areaSchema,
  edgeId: z.string().optional(),
  dueAt: z.string(),
  state: z.enum(['armed', 'rolling', 'failed']),
  detail: z.string().optional(),
  mayDecide: z.boolean(),
  /** For a failed rollback: whether `roll-back` can try it again. */
  canTryAgain: z.boolean().optional(),
});

export type Version = z.output<typeof versionSchema>;
export type HistoryFilter = z.output<typeof historyFilterSchema>;
export type Comparison = z.output<typeof comparisonSchema>;
export type Restoration = z.output<typeof restorationSchema>;
export type Rollback = z.output<typeof rollbackSchema>;
