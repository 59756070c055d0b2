import { Button, Group, Modal, Text } from '@mantine/core';
import { useRouter, type RouterHistory } from '@tanstack/react-router';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';

import { useBackCloses } from '../use-back-closes.ts';
import { holdTyping } from './held-typing.ts';

function DiscardQuestion({ onAnswer }: { onAnswer(discard: boolean): void }): ReactNode {
  const [opener] = useState(document.activeElement);
  const keep = (): void => {
    onAnswer(false);
    if (opener instanceof HTMLElement) requestAnimationFrame(() => opener.focus());
  };
  useBackCloses(keep);

  return (
    <Modal opened centered title="Discard what you typed?" size="sm" zIndex={350} onClose={keep}>
      <Text size="sm">It has not been saved.</Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={keep}>
          Keep editing
        </Button>
        <Button color="red" onClick={() => onAnswer(true)}>
          Discard
        </Button>
      </Group>
    </Modal>
  );
}

interface TypingGuard {
  /** Calls `leave`, after asking if something was typed. */
  unlessKept(leave: () => void): void;
  /** To be rendered. */
  question: ReactNode;
}

/** Asks before a link, a reload or the closing of the tab loses typing. Back is the caller's: see `useBackCloses`. */
export function useTypingGuard(dirty: boolean): TypingGuard {
  const history: RouterHistory = useRouter().history;
  const [asking, setAsking] = useState<{ answer(discard: boolean): void }>();

  // Text that a field has not yet turned into a value is known to that field alone.
  const isTyped = (): boolean => dirty || document.querySelector('form [data-unfinished]') !== null;
  // Not an effect event, which may not be called while a page that has lost its data renders.
  const latest = useRef(isTyped);
  useLayoutEffect(() => void (latest.current = isTyped));

  useEffect(() => {
    const guard = (): boolean => latest.current();
    let waiting: ((blocked: boolean) => void) | undefined;
    const unblock = history.block({
      enableBeforeUnload: guard,
      blockerFn: ({ action }) =>
        action !== 'BACK' &&
        guard() &&
        new Promise<boolean>((resolve) => {
          waiting = resolve;
          setAsking({ answer: (discard) => resolve(!discard) });
        }),
    });
    const release = holdTyping(guard);

    return () => {
      unblock();
      release();
      // A form that closes itself and then leads elsewhere has nothing left to ask about.
      waiting?.(false);
    };
  }, [history]);

  const onAnswer = (discard: boolean): void => {
    setAsking(undefined);
    asking?.answer(discard);
  };
  return {
    unlessKept: (leave) => (isTyped() ? setAsking({ answer: (discard) => discard && leave() }) : leave()),
    question: asking && <DiscardQuestion onAnswer={onAnswer} />,
  };
}
