import type { Problem } from '@parapet/model/api';
import { useEffect, useRef, type ReactNode } from 'react';

import type { Write } from '~/api/writes.ts';

import { Notice, ProblemNotice, Sentences } from '../notice.tsx';
import { describeWriteErrors } from './describe-error.ts';
import classes from './review.module.css';

const LOST_ANSWER = {
  title: 'Outcome unknown',
  detail:
    'The connection to Parapet broke, so the change may or may not have been sent. Go back and look before you try again.',
};

interface Props {
  problem: Problem;
  /** The one that failed, by which its fields are named. */
  write?: Write | undefined;
  lostAnswer?: boolean;
}

/** Why a change did not go through. It takes the focus, so that nobody presses Enter again without reading it. */
export function Refusal({ problem, write, lostAnswer }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.focus(), [problem.detail]);

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a keyboard has to be able to scroll it
    <div ref={element} className={classes.refusal} role="group" aria-label="Why it did not go through" tabIndex={0}>
      {problem.errors && write ? (
        <Notice tone="bad" title={problem.title}>
          <Sentences items={describeWriteErrors(write, problem.errors)} />
        </Notice>
      ) : (
        <ProblemNotice problem={lostAnswer ? { ...problem, ...LOST_ANSWER } : problem} />
      )}
    </div>
  );
}
