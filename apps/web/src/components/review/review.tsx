import type { ChangeRequest, ChangeResult, Preview, Problem } from '@parapet/model/api';
import type { Restoration } from '@parapet/model/history';
import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import type { Packet } from '@parapet/policy/policy';
import { createContext, lazy, Suspense, use, useCallback, useRef, useState, type ReactNode } from 'react';

import type { Write } from '~/api/writes.ts';

const ReviewDialog = lazy(() => import('./review-dialog.tsx'));

/** The key of the mutation that sends a reviewed change. */
export const SENDING_KEY = ['sending a change'];

export interface ReviewRequest {
  /** The dialog adds the name of the edge or other place, unless the title has it. */
  title: string;
  writes: Write[];
  /** Said along with the warnings. */
  notes?: string[];
  /** What the field for the reason begins with. */
  reason?: string | undefined;
  /** The label of the button that sends it. */
  verb?: string;
  /** For a destructive change: what will happen, and the name that has to be typed to allow it. */
  destroys?: { name: string; consequence: string };
  /** Secrets that the writes lack, to be asked for before anything else. */
  lacking?: Restoration['secretsNeeded'];
}

/** A change that went through has a `result`. Otherwise there is the last `problem`, if the review met one. */
export interface ReviewEnding {
  result?: ChangeResult | undefined;
  problem?: Problem | undefined;
  /** What was typed for a change that was not sent. */
  reason?: string | undefined;
}

export type ChangeOptions = Omit<ChangeRequest, 'steps' | 'reason'>;

/** Where to see the change at work, with a packet that it bears on if there is one. */
export interface TraceOffer {
  firewall: FirewallRef;
  packet?: Packet | undefined;
}

export interface ConsequenceState {
  /** The change cannot be sent until this ends, unless the user chooses not to wait. */
  busy: boolean;
  trace?: TraceOffer | undefined;
}

/** What the opening of the dialog is given, which says what the change does. */
export interface ConsequenceProps {
  writes: readonly Write[];
  onState(state: ConsequenceState): void;
  /** What to say of a change that it knows nothing about. */
  children: ReactNode;
}

/** What a feature's option at the foot of the dialog is given. One that does not apply renders nothing. */
export interface ReviewOptionProps {
  writes: readonly Write[];
  preview: Preview;
  options: ChangeOptions;
  setOptions(options: ChangeOptions): void;
}

export type Review = (request: ReviewRequest) => Promise<ReviewEnding>;

const ReviewContext = createContext<Review>(() => Promise.reject(new Error('A review needs the shell around it.')));

/**
 * Every change ends here. The promise settles when the dialog closes. Someone who goes back to mend the change finds
 * their reason again, for as long as the form or draft that asks is on the page.
 */
export function useReview(): Review {
  const review = use(ReviewContext);
  const left = useRef<{ subject: string; reason: string | undefined }>(undefined);

  return useCallback(
    async (request) => {
      const subject = JSON.stringify([request.title, request.writes.at(-1)?.params]);
      const ending = await review(
        left.current?.subject === subject ? { ...request, reason: left.current.reason } : request,
      );
      left.current = { subject, reason: ending.reason };
      return ending;
    },
    [review],
  );
}

export function ReviewHost({ children }: { children: ReactNode }): ReactNode {
  const [open, setOpen] = useState<{ request: ReviewRequest; end(ending: ReviewEnding): void }>();
  const isOpen = useRef(false);

  const review = useCallback<Review>(
    (request) =>
      new Promise((resolve) => {
        // A double click asks twice, and the dialog answers the first.
        if (isOpen.current) return resolve({});
        isOpen.current = true;

        const opener = document.activeElement;
        const end = (ending: ReviewEnding): void => {
          isOpen.current = false;
          setOpen(undefined);
          if (opener instanceof HTMLElement) requestAnimationFrame(() => opener.focus());
          resolve(ending);
        };
        setOpen({ request, end });
      }),
    [],
  );

  return (
    <ReviewContext value={review}>
      {children}
      <Suspense>{open && <ReviewDialog request={open.request} onEnd={open.end} />}</Suspense>
    </ReviewContext>
  );
}
