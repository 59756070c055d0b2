/** The one message that follows every change. */
import { Button, Group, Text } from '@mantine/core';
import type { ChangeResult } from '@parapet/model/api';
import { Route, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';

import { FirewallLink } from '../analysis/firewall-links.tsx';
import { questionOf } from '../analysis/trace-question.ts';
import { showMessage } from '../messages.tsx';
import { useGoBack } from './go-back.ts';
import classes from './review.module.css';
import type { TraceOffer } from './review.tsx';

const UNDO = 'Undo: ';
const REDO = 'Redo: ';

interface Success extends Partial<Pick<ChangeResult, 'changeId' | 'outcome' | 'notes' | 'undoable'>> {
  title: string;
  trace?: TraceOffer | undefined;
  /** How work ended that took minutes. Nobody may be looking, so its message stays. */
  ending?: string;
  /** A further thing to do next. */
  action?: ReactNode;
}

function undoTitle(title: string): string {
  return title.startsWith(UNDO) ? title.replace(UNDO, REDO) : UNDO + title.replace(new RegExp(`^${REDO}`), '');
}

function SuccessMessage({ title, changeId, notes = [], ending, undoable, trace, action }: Success): ReactNode {
  const undo = useGoBack(`/changes/${changeId}/undo`, undoTitle(title));
  return (
    <>
      <Text size="sm" miw={0}>
        {[`${title}.`, ...notes, ending].join(' ')}{' '}
        {undo.error && (
          <Text span inherit c="var(--bad)" role="alert">
            {problemOf(undo.error).detail}
          </Text>
        )}
      </Text>
      {(undoable || trace || action) && (
        <Group gap={6} ml={6} wrap="nowrap" flex="none">
          {undoable && (
            <Button
              variant="default"
              leftSection={<Undo2 size={14} />}
              aria-label="Undo the change"
              loading={undo.isPending}
              onClick={() => undo.mutate()}
            >
              Undo
            </Button>
          )}
          {trace && (
            <FirewallLink
              firewall={trace.firewall}
              page="trace"
              search={trace.packet && questionOf(trace.packet)}
              className={classes.next}
            >
              <Route size={14} /> Trace it
            </FirewallLink>
          )}
          {action}
        </Group>
      )}
    </>
  );
}

/** Notes say that the manager holds something other than what was sent, so with them the message stays. */
export function announceChange(success: Success): void {
  showMessage({
    id: success.changeId,
    title: success.outcome === 'unchanged' ? 'Nothing to change' : 'Applied',
    tone: success.notes?.length ? 'warn' : 'good',
    content: <SuccessMessage {...success} />,
    stays: Boolean(success.notes?.length || success.ending),
  });
}
