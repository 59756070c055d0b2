/** Drafts in memory, for an edit to show at once, and in the browser's database, for it to last. */
import { del, get, set } from 'idb-keyval';

import { showMessage } from '../messages.tsx';
import type { SavedDraft } from './draft-state.ts';

/** `null` once it is known that there is none. */
const drafts = new Map<string, SavedDraft<unknown> | null>();
const listeners = new Set<() => void>();

function remember(key: string, draft: SavedDraft<unknown> | null): void {
  drafts.set(key, draft);
  for (const listener of listeners) listener();
}

async function load(key: string): Promise<void> {
  const known = drafts.get(key);
  const stored = await get<SavedDraft<unknown>>(key).catch(() => undefined);
  if (drafts.get(key) === known) remember(key, stored ?? null);
}

// Two tabs that edit one draft would otherwise overwrite each other.
const otherTabs = new BroadcastChannel('parapet-drafts');
otherTabs.addEventListener('message', ({ data: key }) => void load(key));

export function watchDraft(key: string, listener: () => void): () => void {
  listeners.add(listener);
  if (!drafts.has(key)) void load(key);
  return () => listeners.delete(listener);
}

export function currentDraft<Data>(key: string): SavedDraft<Data> | null | undefined;
export function currentDraft(key: string): SavedDraft<unknown> | null | undefined {
  return drafts.get(key);
}

/** Changes the draft as it is now, if there is one. */
export function updateDraft<Data>(key: string, change: (draft: SavedDraft<Data>) => SavedDraft<Data> | null): void {
  const draft = currentDraft<Data>(key);
  if (draft) saveDraft(key, change(draft));
}

export function saveDraft(key: string, draft: SavedDraft<unknown> | null): void {
  remember(key, draft);
  (draft ? set(key, { base: draft.base, data: draft.data, notes: draft.notes }) : del(key)).then(
    () => otherTabs.postMessage(key),
    () =>
      showMessage({
        tone: 'warn',
        id: 'draft-unsaved',
        stays: true,
        title: 'This browser cannot store your draft',
        content: 'Publish it before you reload or close the page.',
      }),
  );
}
