/** The slow changes whose ending this person has yet to see. They are in the browser's storage, to survive a reload. */
import { useMemo, useSyncExternalStore } from 'react';

import type { SignedIn } from './session.ts';

type Owner = Pick<SignedIn, 'managerId' | 'user'>;

const MAX_TRACKED = 20;

function keyOf({ managerId, user }: Owner): string {
  return `parapet tracked ${managerId} ${user}`;
}

function idsIn(stored: string | null): string[] {
  return stored ? stored.split(' ') : [];
}

function update(owner: Owner, change: (ids: string[]) => string[]): void {
  const ids = change(idsIn(localStorage.getItem(keyOf(owner))));
  localStorage.setItem(keyOf(owner), [...new Set(ids)].slice(-MAX_TRACKED).join(' '));
  // The browser tells only the other tabs.
  dispatchEvent(new Event('storage'));
}

export function trackChange(owner: Owner, changeId: string): void {
  update(owner, (ids) => [...ids, changeId]);
}

export function forgetChange(owner: Owner, changeId: string): void {
  update(owner, (ids) => ids.filter((id) => id !== changeId));
}

function subscribe(onChange: () => void): () => void {
  addEventListener('storage', onChange);
  return () => removeEventListener('storage', onChange);
}

export function useTrackedChanges(owner: Owner): string[] {
  const stored = useSyncExternalStore(subscribe, () => localStorage.getItem(keyOf(owner)));
  return useMemo(() => idsIn(stored), [stored]);
}
