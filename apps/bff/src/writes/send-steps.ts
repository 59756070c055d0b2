import type { ChangeResult, Outcome } from '@parapet/model/api';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import { ProblemError, toProblem } from '../http/problem.ts';
import { finalVerdict } from './final-verdict.ts';
import { targetOf } from './plan-step.ts';
import type { Plan, Sent, Target, WriteContext } from './plan.ts';
import type { Progress, Verdict } from './read-back.ts';

export interface PlannedStep {
  target: Target;
  plan: Plan;
  /** What the step does, in a few words. */
  title: string;
}

export interface Ending extends Pick<ChangeResult, 'notes' | 'steps'> {
  outcome: Outcome;
  problem?: ProblemError;
}

interface Attempt {
  sent: Sent & { started?: boolean };
  note?: string;
  problem?: ProblemError;
}

/** Sends one step once, and settles it by a read. */
async function attempt(context: WriteContext, { target, plan, title }: PlannedStep): Promise<Attempt> {
  const sent: Attempt['sent'] = {};
  const probe = plan.probe();
  let failure: ManagerError | undefined;

  try {
    await plan.send(sent);
  } catch (error) {
    if (!(error instanceof ManagerError)) return { sent, problem: toProblem(error) };
    failure = error.without(plan.secrets);
    if (!failure.mayHaveApplied) return { sent, problem: toProblem(failure) };
  }

  const verdict: Verdict | undefined = probe
    ? await finalVerdict(context, target.resource, probe, sent.id)
    : { found: 'invisible' };
  if (verdict && 'id' in verdict) sent.id ??= verdict.id;
  const found = verdict?.found;

  if (verdict?.failure) return { sent, problem: new ProblemError('not-applied', verdict.failure) };
  if (found === 'running')
    return { sent, problem: new ProblemError('outcome-unknown', 'The manager is still working on it.') };

  if (!failure) {
    if (found === 'applied' || found === 'invisible') return { sent };
    if (found === 'different')
      return { sent, note: `${title}: the manager stored something other than what was sent. Check the result.` };
    if (found === 'unchanged') {
      return {
        sent: {},
        problem: new ProblemError(
          'not-applied',
          'The manager accepted the change, but a read shows that it did not apply it.',
        ),
      };
    }
    return {
      sent,
      problem: new ProblemError('outcome-unknown', 'The manager accepted the change, but it could not be read back.'),
    };
  }

  if (found === 'applied')
    return { sent, note: `${title}: ${failure.message} A read shows that it was applied all the same.` };
  // An error that the manager itself gave ends the matter. After silence, it may still be working.
  const answered = failure.failure === 'refused' && failure.status !== 502 && failure.status !== 504;
  if (answered && (found === 'unchanged' || found === 'invisible' || sent.started))
    return { sent, problem: toProblem(failure) };
  return {
    sent,
    problem: new ProblemError(
      'outcome-unknown',
      `${failure.message} The change may or may not be applied, and it will not be sent again.`,
    ),
  };
}

async function undo(context: WriteContext, step: PlannedStep, sent: Sent): Promise<boolean> {
  const inverse = step.plan.inverse(sent);
  if (!inverse) return false;

  try {
    const target = targetOf(inverse, step.target.resource);
    const plan = await target.plan({ ...context, restoring: true });
    return !plan.changed || !(await attempt(context, { target, plan, title: step.title })).problem;
  } catch {
    return false;
  }
}

/** Sends the steps in order. When one fails, it undoes the earlier ones or says exactly what is left. */
export async function sendSteps(
  context: WriteContext,
  steps: PlannedStep[],
  beforeEach: (progress: Progress) => Promise<void>,
): Promise<Ending> {
  const done: { step: PlannedStep; sent: Sent }[] = [];
  const results: Sent[] = steps.map(() => ({}));
  const notes: string[] = [];

  for (const [index, step] of steps.entries()) {
    if (!step.plan.changed) continue;
    const doneTitles = done.map((earlier) => earlier.step.title);
    const waiting = steps.slice(index + 1).flatMap(({ plan, title }) => (plan.changed ? [title] : []));

    const { sent, note, problem } = await beforeEach({
      probe: step.plan.probe(),
      slow: step.plan.slow,
      done: doneTitles,
      waiting,
    }).then(
      () => attempt(context, step),
      (error: unknown): Attempt => ({ sent: {}, problem: toProblem(error) }),
    );

    if (problem?.code === 'outcome-unknown') {
      // The step may yet land and need what came before it, so nothing is undone.
      const left = doneTitles.length > 0 ? `Already applied: ${doneTitles.join('; ')}.` : undefined;
      return { outcome: 'unknown', notes, steps: results, problem: problem.with({ step: index }, left) };
    }

    if (problem) {
      if (sent.started) done.push({ step, sent });
      const left: string[] = [];
      for (const earlier of done.toReversed())
        if (!(await undo(context, earlier.step, earlier.sent))) left.unshift(earlier.step.title);

      const aftermath =
        left.length > 0
          ? `This could not be undone and remains: ${left.join('; ')}.`
          : done.length > 0
            ? 'The earlier steps were undone.'
            : undefined;
      const outcome = left.length > 0 ? 'partial' : problem.code === 'not-applied' ? 'not-applied' : 'refused';
      return { outcome, notes, steps: results, problem: problem.with({ step: index }, aftermath) };
    }

    const { as } = step.target.step;
    if (as) context.added.set(as, { ...context.added.get(as), id: sent.id });
    if (note) notes.push(note);
    done.push({ step, sent });
    results[index] = { id: sent.id, result: sent.result };
  }
  return { outcome: 'applied', notes, steps: results };
}
