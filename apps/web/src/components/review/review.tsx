import type { ChangeRequest, ChangeResult, Preview, Problem } from '@parapet/model/api';
import { createContext, lazy, Suspense, use, useCallback, useState, type ReactNode } from 'react';

import type { Write } from '~/api/writes.ts';

const ReviewDialog = lazy(() => import('./review-dialog.tsx'));

export interface ReviewRequest {
  title: string;
  writes: Write[];
  /** Said along with the warnings. */
  notes?: string[];
  /** The label of the button that sends it. */
  verb?: string;
  /** For a destructive change: what will happen, and the name that has to be typed to allow it. */
  destroys?: { name: string; consequence: string };
}

/** A change that went through has a `result`. Otherwise there is the last `problem`, if the review met one. */
export interface ReviewEnding {
  result?: ChangeResult | undefined;
  problem?: Problem | undefined;
}

export type ChangeOptions = Omit<ChangeRequest, 'steps' | 'reason'>;

/** What a feature's panel in the dialog is given. A panel that has nothing to say about these writes renders nothing. */
export interface ReviewPanelProps {
  writes: readonly Write[];
  preview: Preview;
  options: ChangeOptions;
  setOptions(options: ChangeOptions): void;
}

type Review = (request: ReviewRequest) => Promise<ReviewEnding>;

const ReviewContext = createContext<Review>(() => Promise.reject(new Error('A review needs the shell around it.')));

/** Every change ends here. The promise settles when the dialog closes. */
export function useReview(): Review {
  return use(ReviewContext);
}

export function ReviewHost({ children }: { children: ReactNode }): ReactNode {
  const [open, setOpen] = useState<{ request: ReviewRequest; end(ending: ReviewEnding): void }>();

  const review = useCallback<Review>(
    (request) =>
      new Promise((resolve) => {
        const opener = document.activeElement;
        const end = (ending: ReviewEnding): void => {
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
