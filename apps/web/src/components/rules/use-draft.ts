import { configurationTag } from '@parapet/model/api';
import type { DocumentResource, Params } from '@parapet/model/resource';
import { difference, type Difference } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';
import { useCallback, useMemo, useSyncExternalStore } from 'react';

import { resourceUrl } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import type { Version, Write } from '~/api/writes.ts';

import { currentDraft, saveDraft, watchDraft, type SavedDraft } from './draft-store.ts';

const UNDO_DEPTH = 50;

export interface Draft<Data> {
  /** The draft if there is one, and otherwise what is published. */
  data: Data;
  base: Data;
  differences: Difference[];
  /** Someone has published another version since the draft began. */
  overtaken: boolean;
  /** The write that publishes it. Missing while there is no draft. */
  write: Write | undefined;
  edit(change: (data: Data) => Data): void;
  undo: (() => void) | undefined;
  discard(): void;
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
  const shape = shapeOf(resource.schema);

  const watch = useCallback((listener: () => void) => watchDraft(key, listener), [key]);
  const saved = useSyncExternalStore(watch, () => currentDraft<Data>(key));
  const differences = useMemo(
    () => (saved ? difference(shape, saved.base.data, saved.data, resource.title) : []),
    [saved, shape, resource.title],
  );
  if (saved === undefined || !published) return undefined;

  const base = saved?.base ?? { data: published.data, etag: published.etag };
  const [last, ...earlier] = saved?.earlier ?? [];
  const keep = (next: SavedDraft<Data>): void =>
    saveDraft(key, difference(shape, next.base.data, next.data, '').length > 0 ? next : null);

  return {
    data: saved?.data ?? published.data,
    base: base.data,
    differences,
    overtaken: configurationTag(base.etag) !== configurationTag(published.etag),
    write: saved
      ? {
          resource,
          operation: 'replace',
          params,
          base,
          data: saved.data,
          onReapplied: (newBase, data) => saveDraft(key, { base: newBase, data }),
        }
      : undefined,
    edit(change) {
      // Two edits can come before the next render, so this reads the store and not `saved`.
      const current = currentDraft<Data>(key) ?? { base, data: base.data };
      keep({
        base: current.base,
        data: change(current.data),
        earlier: [current.data, ...(current.earlier ?? [])].slice(0, UNDO_DEPTH),
      });
    },
    undo: last === undefined ? undefined : () => keep({ base, data: last, earlier }),
    discard: () => saveDraft(key, null),
  };
}
