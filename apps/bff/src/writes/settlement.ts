import type { JournalEntry } from '@parapet/model/api';
import { sameValue } from '@parapet/model/schema/values';

import { toProblem } from '../http/problem.ts';
import type { Conclusion, Found, Journal } from '../journal/journal.ts';
import { resourceNamed } from './plan-step.ts';
import type { WriteContext } from './plan.ts';
import { readBack, traceOf, type Probe, type Verdict } from './read-back.ts';
import { rivalryOf, type Rivalry } from './rivals.ts';

/** After this many later changes, a read says nothing about one of them. */
const MAX_RIVALS = 500;

type Judgement = { is: 'applied' } | { is: 'absent' | 'untold'; why: string };

function nameOf({ number, user }: JournalEntry): string {
  return `entry ${number} by ${user}`;
}

/** Whose work a read shows. Nothing, while the manager is still at it. */
function judge(probe: Probe, { found, hash }: Verdict, { writes, suspect }: Rivalry): Judgement | undefined {
  if (found === 'running') return undefined;
  if (found === 'applied' && probe.createdId) return { is: 'applied' };
  const absent = { is: 'absent', why: '' } as const;
  const last = writes.at(-1);

  if (last && probe.operation === 'remove') {
    // They found it there after this change was sent.
    if (found === 'unchanged') return absent;
    if (last.operation === 'remove') return { is: 'absent', why: `It was deleted by ${nameOf(last.entry)}.` };
  } else if (last && probe.operation !== 'run') {
    const states = [probe.beforeHash, ...writes.flatMap(({ trace }) => [trace.from, trace.to]), hash];
    const unbroken = states.every((state, index) => state && (index % 2 === 0 || state === states[index - 1]));
    if (unbroken) return { is: 'absent', why: `What the manager holds now came from ${nameOf(last.entry)}.` };
  }

  const other = suspect ?? writes.find(({ trace }) => probe.operation === 'run' || trace.to === hash)?.entry;
  if (found === 'applied')
    return other ? { is: 'untold', why: `A read shows it, but ${nameOf(other)} may have made it.` } : { is: 'applied' };
  if (found === 'unchanged' && !last) return absent;
  return { is: 'untold', why: found === 'invisible' ? 'No read can show it.' : 'It has been changed since.' };
}

/** What a read now says about a change of unknown outcome. Nothing, while it cannot say. */
export async function settlement(
  context: WriteContext,
  journal: Journal,
  { entry, progress }: Found,
): Promise<Conclusion | undefined> {
  if (!progress) return { outcome: 'not-applied', detail: 'Parapet stopped before it sent anything.' };
  const { probe, slow, done, waiting, traces } = progress;
  if (!probe) return undefined;

  const conclude = (outcome: Conclusion['outcome'], detail: string, own = traces): Conclusion => ({
    outcome,
    detail: detail.trim(),
    progress: { ...progress, probe: undefined, traces: own },
  });
  const rivalsNow = async (): Promise<Rivalry | undefined> => {
    const later = await journal.changesAfter(entry, MAX_RIVALS);
    const earlier = (await journal.inDoubt(context.settings)).filter((other) => other.entry.number < entry.number);
    return later && rivalryOf(probe, earlier, later);
  };

  // The manager gets as long again as its deadline to finish what it was sent, before the read begins.
  const { slowSeconds, writeSeconds } = context.settings;
  const waited = Date.now() - Date.parse(entry.finishedAt ?? entry.at) > 1000 * (slow ? slowSeconds : writeSeconds);

  const rivalry = await rivalsNow();
  if (!rivalry) return conclude('unknown', `${entry.detail ?? ''} Too much has changed since for a read to tell.`);
  const knownIds = [...(probe.knownIds ?? []), ...rivalry.theirIds];
  const verdict = await readBack(context, resourceNamed(probe.resource), { ...probe, knownIds }).catch(
    (error: unknown): Verdict => {
      if (toProblem(error).code === 'not-found') return { found: 'different' };
      throw error;
    },
  );
  // A write that began during the read may show in it.
  if (!sameValue(rivalry, await rivalsNow())) return undefined;
  if (verdict.failure) return conclude(done.length > 0 ? 'partial' : 'not-applied', verdict.failure);

  const judgement = judge(probe, verdict, rivalry);
  if (judgement?.is === 'applied') {
    const all = traces && [...traces, traceOf(probe, verdict)];
    return waiting.length > 0
      ? conclude(
          'partial',
          `A later read shows that it was applied up to a point. Never sent: ${waiting.join('; ')}.`,
          all,
        )
      : conclude('applied', 'A later read shows that it was applied.', all);
  }

  if (!judgement || !waited || rivalry.unsettled) return undefined;

  const { is, why } = judgement;
  if (is === 'untold') return conclude('unknown', `${entry.detail ?? ''} ${why} Its outcome stays unknown.`);
  const { outcome, detail } =
    done.length > 0
      ? conclude('partial', `A later read shows that it stopped partway. What remains: ${done.join('; ')}. ${why}`)
      : conclude('not-applied', `A later read shows that it was not applied. ${why}`);
  return { outcome, detail, progress: { ...progress, probe: undefined, lapsed: probe } };
}

/** Whether a step that was given up as not applied has landed after all. */
export async function hasLandedSince(
  context: WriteContext,
  journal: Journal,
  { entry, progress }: Found,
): Promise<boolean> {
  if (!progress?.lapsed) return false;
  const again = await settlement(context, journal, {
    entry,
    progress: { ...progress, probe: progress.lapsed, traces: [] },
  });
  return again?.progress?.traces?.length === 1;
}
