import { Button, Group, Modal, Text } from '@mantine/core';
import { difference } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';
import { useIsMutating } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { useRuleContext } from '~/api/resources.ts';
import type { Write } from '~/api/writes.ts';

import { countOf } from '../format.ts';
import { authorsOf } from '../review/meanwhile.ts';
import { SENDING_KEY, useReview } from '../review/review.tsx';
import { useMeanwhile } from '../review/use-meanwhile.ts';
import { useBackCloses } from '../use-back-closes.ts';
import classes from './rules.module.css';
import type { Draft } from './use-draft.ts';

interface Props {
  title: string;
  /** Published together, in this order. The first is the one on screen, which Undo works on. */
  drafts: Omit<Draft<unknown>, 'edit'>[];
  /** Adds what has to happen first, such as making objects for typed addresses. */
  prepare?(writes: Write[]): Promise<Write[]>;
}

function Overtaken({ source, base, newer }: Pick<Draft<unknown>, 'source' | 'base' | 'newer'>): ReactNode {
  const { resource, params, version } = source;
  const rules = useRuleContext(resource, params).data;
  const differences = useMemo(
    () => difference(shapeOf(resource.schema), base, newer, resource.title, rules && resource.names?.(rules.context)),
    [resource, base, newer, rules],
  );
  const meanwhile = useMeanwhile(source, version.fetchedAt, differences);
  return meanwhile && `${authorsOf(meanwhile)} published since you began. The review puts your changes on top.`;
}

/** Stays at the foot of a page for as long as there is something unpublished. */
export function DraftBar(props: Props): ReactNode {
  return props.drafts.some(({ write }) => write) && <Unpublished {...props} />;
}

/** It ends with its draft, so that the next one inherits neither a failure nor a reason. */
function Unpublished({ title, drafts, prepare }: Props): ReactNode {
  const review = useReview();
  const sending = useIsMutating({ mutationKey: SENDING_KEY }) > 0;
  const [discarding, setDiscarding] = useState(false);
  const [failure, setFailure] = useState<string>();
  useBackCloses(() => setDiscarding(false), discarding);

  const writes = drafts.flatMap(({ write }) => write ?? []);
  const count = countOf(
    drafts.reduce((sum, { differences }) => sum + differences.length, 0),
    'unpublished change',
  );
  // What overtakes a draft that is being sent is the draft itself.
  const overtaken = drafts.find(({ newer }) => !sending && newer !== undefined);
  const discard = (): void => {
    setDiscarding(false);
    for (const draft of drafts) draft.discard();
  };
  const publish = async (): Promise<void> => {
    setFailure(undefined);
    const notes = drafts.flatMap((draft) => draft.notes);
    const { result } = await review({ title, verb: 'Publish', notes, writes: (await prepare?.(writes)) ?? writes });
    if (result) for (const write of writes) write.onPublished();
  };

  return (
    <section className={classes.draftBar} aria-label="Draft">
      <Text size="sm" flex={1} role="status">
        <strong>{count}.</strong>{' '}
        {failure ?? (overtaken ? <Overtaken {...overtaken} /> : 'Kept in this browser until you publish.')}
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
