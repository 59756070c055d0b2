import { Button, Group, Modal, Text } from '@mantine/core';
import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import type { Write } from '~/api/writes.ts';

import { countOf } from '../format.ts';
import { useReview } from '../review/review.tsx';
import classes from './rules.module.css';
import type { Draft } from './use-draft.ts';

interface Props {
  title: string;
  /** Published together, in this order. The first is the one on screen, which Undo works on. */
  drafts: Pick<Draft<unknown>, 'differences' | 'overtaken' | 'write' | 'undo' | 'discard'>[];
  /** Adds what has to happen first, such as making objects for typed addresses. */
  prepare?(writes: Write[]): Promise<Write[]>;
}

/** Stays at the foot of a page for as long as there is something unpublished. */
export function DraftBar({ title, drafts, prepare }: Props): ReactNode {
  const review = useReview();
  const [discarding, setDiscarding] = useState(false);
  const [failure, setFailure] = useState<string>();

  const writes = drafts.flatMap(({ write }) => write ?? []);
  if (writes.length === 0) return null;

  const count = countOf(
    drafts.reduce((sum, { differences }) => sum + differences.length, 0),
    'unpublished change',
  );
  const discard = (): void => {
    setDiscarding(false);
    for (const draft of drafts) draft.discard();
  };
  const publish = async (): Promise<void> => {
    setFailure(undefined);
    const { result } = await review({ title, verb: 'Publish', writes: (await prepare?.(writes)) ?? writes });
    if (result) discard();
  };

  return (
    <section className={classes.draftBar} aria-label="Draft">
      <Text size="sm" flex={1} role="status">
        <strong>{count}.</strong>{' '}
        {failure ??
          (drafts.some(({ overtaken }) => overtaken)
            ? 'Someone else has published since you began. The review shows what they changed.'
            : 'Kept in this browser until you publish.')}
      </Text>
      <Button variant="default" leftSection={<Undo2 size={14} />} disabled={!drafts[0]?.undo} onClick={drafts[0]?.undo}>
        Undo
      </Button>
      <Button variant="default" onClick={() => setDiscarding(true)}>
        Discard
      </Button>
      <Button onClick={() => publish().catch((error: unknown) => setFailure(problemOf(error).detail))}>
        Review and publish
      </Button>

      <Modal opened={discarding} title="Discard the draft?" size="sm" onClose={() => setDiscarding(false)}>
        <Text size="sm">{count} will be lost. What is published stays as it is.</Text>
        <Group justify="flex-end" gap="xs" mt="md">
          <Button variant="default" onClick={() => setDiscarding(false)}>
            Keep editing
          </Button>
          <Button color="red" onClick={discard}>
            Discard draft
          </Button>
        </Group>
      </Modal>
    </section>
  );
}
