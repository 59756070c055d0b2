import type { Outcome } from '@parapet/model/api';

/** What an entry may become. An outcome that is known is final. */
const NEXT: Readonly<Record<Outcome, readonly Outcome[]>> = {
  pending: ['applied', 'not-applied', 'partial', 'refused', 'unknown'],
  // It is unknown once more when no read can tell any longer. Only its sender, wrongly taken for dead, says "refused".
  unknown: ['applied', 'not-applied', 'partial', 'refused', 'unknown'],
  applied: [],
  'not-applied': [],
  partial: [],
  refused: [],
};

export function mayBecome(from: Outcome, to: Outcome): boolean {
  return NEXT[from].includes(to);
}

/** Whether it is certain that nothing of the change is on the manager. */
export function leftNothing(outcome: Outcome): boolean {
  return outcome === 'refused' || outcome === 'not-applied';
}
