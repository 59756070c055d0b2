/** Messages have a strip of their own under the page, so they cover nothing and push nothing down. */
import { CloseButton } from '@mantine/core';
import { stopwatch } from '@parapet/model/clock';
import { useLocation } from '@tanstack/react-router';
import { useEffect, useSyncExternalStore, type ReactNode } from 'react';

import { TONE_ICONS, type Tone } from './status.tsx';
import classes from './surfaces.module.css';

/** A message this old is left behind with the page. None goes by itself, which would move the page's foot. */
const STALE_MS = 20_000;

interface Message {
  title: string;
  content: ReactNode;
  tone?: Tone;
  /** Neither the next message nor another page takes it away. */
  stays?: boolean;
  /** It replaces the one that has this id. */
  id?: string | undefined;
  /** No later one with its id replaces it. */
  final?: boolean;
}

interface Shown extends Message {
  key: number;
  age(): number;
}

let shown: readonly Shown[] = [];
let count = 0;
const listeners = new Set<() => void>();

function show(next: readonly Shown[]): void {
  shown = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function showMessage(message: Message): void {
  if (shown.some(({ final, id }) => final && id === message.id)) return;
  const kept = shown.filter(({ stays, id }) => stays && (id === undefined || id !== message.id));
  show([...kept, { ...message, key: count++, age: stopwatch() }]);
}

export function MessageStrip(): ReactNode {
  const messages = useSyncExternalStore(subscribe, () => shown);
  const page = useLocation({ select: ({ pathname }) => pathname });
  useEffect(() => show(shown.filter(({ stays, age }) => stays || age() < STALE_MS)), [page]);
  // The next person to sign in is not offered the last one's undo.
  useEffect(() => () => show([]), []);

  return (
    <section className={classes.messages} aria-label="Messages" aria-live="polite">
      {messages.map((message) => {
        const { key, title, content, tone = 'accent' } = message;
        const Icon = TONE_ICONS[tone];
        return (
          <div key={key} role="status" data-tone={tone}>
            <Icon size={16} />
            <strong>{title}</strong>
            {content}
            <CloseButton
              ml="auto"
              aria-label="Dismiss"
              onClick={() => show(shown.filter((other) => other !== message))}
            />
          </div>
        );
      })}
    </section>
  );
}
