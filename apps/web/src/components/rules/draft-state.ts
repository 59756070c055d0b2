/** How a draft follows edits, merges and publishing. `null` is no draft. */
import { difference } from '@parapet/model/schema/difference';
import { reapply } from '@parapet/model/schema/reapply';
import { shapeOf } from '@parapet/model/schema/shape';
import { sameValue } from '@parapet/model/schema/values';
import type * as z from 'zod';

import type { Version } from '~/api/writes.ts';

export const UNDO_DEPTH = 50;

export interface SavedDraft<Data> {
  base: Version<Data>;
  data: Data;
  /** Who changed what under the edits since they began, for the review to say. */
  notes?: string[] | undefined;
  /** Earlier states, for undo. They are not stored. */
  earlier?: Data[];
}

function unlessEmpty<Data>(schema: z.ZodType<Data>, draft: SavedDraft<Data>): SavedDraft<Data> | null {
  return difference(shapeOf(schema), draft.base.data, draft.data, '').length > 0 ? draft : null;
}

export function withNotes<Data>(draft: SavedDraft<Data>, notes: readonly string[]): SavedDraft<Data> {
  return { ...draft, notes: [...new Set([...(draft.notes ?? []), ...notes])] };
}

export function edited<Data>(
  schema: z.ZodType<Data>,
  draft: SavedDraft<Data>,
  change: (data: Data) => Data,
): SavedDraft<Data> | null {
  const earlier = [draft.data, ...(draft.earlier ?? [])].slice(0, UNDO_DEPTH);
  return unlessEmpty(schema, { ...draft, data: change(draft.data), earlier });
}

export function undone<Data>(schema: z.ZodType<Data>, draft: SavedDraft<Data>): SavedDraft<Data> | null {
  const [data = draft.data, ...earlier] = draft.earlier ?? [];
  return unlessEmpty(schema, { ...draft, data, earlier });
}

/** The review has turned `reviewed` into `merged`, on a newer `base`. What another tab has added since is kept. */
export function rebased<Data>(
  schema: z.ZodType<Data>,
  draft: SavedDraft<Data>,
  { reviewed, merged, base }: { reviewed: Data; merged: Data; base: Version<Data> },
): SavedDraft<Data> | null {
  const { data } = reapply(schema, { base: reviewed, mine: draft.data, theirs: merged });
  return unlessEmpty(schema, { base, data, notes: draft.notes });
}

/**
 * What is left once `sent` is published: the edits that another tab made during the review. They keep the outdated
 * ETag, so their own review moves them onto what the manager stored.
 */
export function afterPublishing<Data>(
  schema: z.ZodType<Data>,
  draft: SavedDraft<Data>,
  sent: Data,
): SavedDraft<Data> | null {
  if (sameValue(draft.data, sent)) return null;
  return unlessEmpty(schema, { base: { ...draft.base, data: sent }, data: draft.data });
}
