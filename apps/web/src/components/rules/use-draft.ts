import { configurationTag } from '@parapet/model/api';
import type { DocumentResource, Params } from '@parapet/model/resource';
import { difference, type Difference } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';
import { useCallback, useMemo, useSyncExternalStore } from 'react';

import { resourceUrl } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import type { Version, Write } from '~/api/writes.ts';

import { afterPublishing, edited, rebased, undone, withNotes, type SavedDraft } from './draft-state.ts';
import { currentDraft, saveDraft, updateDraft, watchDraft } from './draft-store.ts';

/** What a form needs of the draft that it saves to, whatever its document. */
export interface DraftSource {
  resource: DocumentResource;
  params: Params;
  /** The version that the draft, or else the page, stands on. */
  version: Omit<Version<unknown>, 'data'>;
  /** Keeps sentences for the review to say. */
  note(notes: readonly string[]): void;
}

export interface Draft<Data> {
  /** The draft if there is one, and otherwise what is published. */
  data: Data;
  base: Data;
  source: DraftSource;
  differences: Difference[];
  /** The version that someone has published since the draft began. */
  newer: Data | undefined;
  notes: string[];
  /** The write that publishes it. Missing while there is no draft. */
  write: DraftWrite | undefined;
  edit(change: (data: Data) => Data): void;
  undo: (() => void) | undefined;
  discard(): void;
}

export interface DraftWrite extends Write {
  onPublished(): void;
}

/** Another tab may go on editing during the review, so the write keeps track of what it holds itself. */
function writeOf<Data>(
  key: string,
  resource: DocumentResource<Data>,
  params: Params,
  saved: SavedDraft<Data>,
): DraftWrite {
  const { schema } = resource;
  let reviewed = saved.data;

  return {
    resource,
    operation: 'replace',
    params,
    base: saved.base,
    data: saved.data,
    onReapplied(base: Version<Data>, merged: Data, notes) {
      updateDraft<Data>(key, (draft) => rebased(schema, withNotes(draft, notes), { reviewed, merged, base }));
      reviewed = merged;
    },
    onPublished: () => updateDraft<Data>(key, (draft) => afterPublishing(schema, draft, reviewed)),
  };
}

/**
 * Gathers edits to a document in the browser's own database, for this account alone, where they outlive a reload and
 * a sign-in. It is not for documents that hold secrets. Nothing is returned until both the draft and `published` are in.
 */
export function useDraft<Data>(
  resource: DocumentResource<Data>,
  params: Params,
  published: Version<Data> | undefined,
): Draft<Data> | undefined {
  const { managerId, user } = useSession();
  const key = `${user} ${resourceUrl(managerId, resource, params)}`;
  const { schema, title } = resource;

  const watch = useCallback((listener: () => void) => watchDraft(key, listener), [key]);
  const saved = useSyncExternalStore(watch, () => currentDraft<Data>(key));
  const differences = useMemo(
    () => (saved ? difference(shapeOf(schema), saved.base.data, saved.data, title) : []),
    [saved, schema, title],
  );

  if (saved === undefined || !published) return undefined;

  const base = saved?.base ?? { data: published.data, etag: published.etag, fetchedAt: published.fetchedAt };
  return {
    data: saved?.data ?? published.data,
    base: base.data,
    source: { resource, params, version: base, note: (notes) => updateDraft(key, (draft) => withNotes(draft, notes)) },
    differences,
    newer: configurationTag(base.etag) === configurationTag(published.etag) ? undefined : published.data,
    notes: saved?.notes ?? [],
    write: saved ? writeOf(key, resource, params, saved) : undefined,
    // Two edits can come before the next render, so this reads the store and not `saved`.
    edit: (change) => saveDraft(key, edited(schema, currentDraft<Data>(key) ?? { base, data: base.data }, change)),
    undo: saved?.earlier?.length ? () => updateDraft<Data>(key, (draft) => undone(schema, draft)) : undefined,
    discard: () => saveDraft(key, null),
  };
}
