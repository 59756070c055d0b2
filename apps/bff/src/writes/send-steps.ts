import type { ChangeResult, Outcome } from '@parapet/model/api';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import { ProblemError, toProblem } from '../http/problem.ts';
import { finalVerdict } from './final-verdict.ts';
import { targetOf } from './plan-step.ts';
import type { Plan, Sent, Target, WriteContext } from './plan.ts';
import { showsAnyOf, traceOf, type Progress, type Trace, type Verdict } from './read-back.ts';
import { looksAlike } from './rivals.ts';

export interface PlannedStep {
  target: Target;
  plan: Plan;
  /** What the step does, in a few words. */
  title: string;
}

export interface Ending extends Pick<ChangeResult, 'notes' | 'steps'> {
  outcome: Outcome;
  problem?: ProblemError;
  progress?: Progress;
}

interface Attempt {
  /** `hash` is of what the read after it found. */
  sent: Sent & Pick<Verdict, 'hash'> & { started?: boolean };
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
  sent.hash = verdict?.hash;
  const found = verdict?.found;

  if (verdict?.failure) return { sent, problem: new ProblemError('not-applied', verdict.failure) };
  if (found === 'running')
    return { sent, problem: new ProblemError('outcome-unknown', 'The manager is still working on it.') };

  if (!failure) {
    if (found === 'applied' || found === 'invisible') return { sent };
    if (verdict && !showsAnyOf(verdict, plan.data?.before, probe?.intended)) {
      const detail = 'The manager accepted the change, but a read shows only other changes. Check the result.';
      return { sent, problem: new ProblemError('outcome-unknown', detail) };
    }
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

  const mayBeAnothers = probe && context.doubts?.some((earlier) => looksAlike(probe, earlier));
  if (found === 'applied' && !mayBeAnothers)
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

/** It leaves alone what someone else has changed meanwhile. A step that broke off was not read back, and has no hash. */
async function undo(context: WriteContext, step: PlannedStep, sent: Attempt['sent']): Promise<boolean> {
  const inverse = step.plan.inverse(sent);
  if (!inverse) return false;

  try {
    const target = targetOf({ ...inverse, ifMatch: sent.hash }, step.target.resource);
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
  const changing = steps.filter(({ plan }) => plan.changed);
  const done: { step: PlannedStep; sent: Attempt['sent']; trace: Trace }[] = [];
  const results: Sent[] = steps.map(() => ({}));
  const notes: string[] = [];
  const progressAt = (place: number, kept = done): Progress => ({
    slow: changing[place]?.plan.slow ?? false,
    done: changing.slice(0, place).map(({ title }) => title),
    waiting: changing.slice(place + 1).map(({ title }) => title),
    traces: done.map((item) => (kept.includes(item) ? item.trace : null)),
  });

  for (const [place, step] of changing.entries()) {
    const index = steps.indexOf(step);
    const probe = step.plan.probe();
    const progress = { ...progressAt(place), probe };

    const { sent, note, problem } = await beforeEach(progress).then(
      () => attempt(context, step),
      (error: unknown): Attempt => ({ sent: {}, problem: toProblem(error) }),
    );

    if (problem?.code === 'outcome-unknown') {
      // The step may yet land and need what came before it, so nothing is undone.
      const left = place > 0 ? `Already applied: ${progress.done.join('; ')}.` : undefined;
      return {
        outcome: 'unknown',
        notes,
        steps: results,
        problem: problem.with({ step: index }, left),
        progress: { ...progress, probe: probe && { ...probe, createdId: sent.started ? sent.id : undefined } },
      };
    }
    if (!problem || sent.started) done.push({ step, sent, trace: traceOf(probe, sent) });

    if (problem) {
      const left: typeof done = [];
      for (const earlier of done.toReversed())
        if (!(await undo(context, earlier.step, earlier.sent))) left.unshift(earlier);

      const aftermath =
        left.length > 0
          ? `This could not be undone and remains: ${left.map((earlier) => earlier.step.title).join('; ')}.`
          : done.length > 0
            ? 'The earlier steps were undone.'
            : undefined;
      return {
        outcome: left.length > 0 ? 'partial' : problem.code === 'not-applied' ? 'not-applied' : 'refused',
        notes,
        steps: results,
        problem: problem.with({ step: index }, aftermath),
        progress: progressAt(place, left),
      };
    }

    const { as } = step.target.step;
    if (as) context.added.set(as, { ...context.added.get(as), id: sent.id });
    if (note) notes.push(note);
    results[index] = { id: sent.id, result: sent.result };
  }
  return { outcome: 'applied', notes, steps: results, progress: { ...progressAt(done.length), done: [] } };
}
