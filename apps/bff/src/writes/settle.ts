import type { JournalEntry, Outcome } from '@parapet/model/api';

import { resourceNamed } from './plan-step.ts';
import type { WriteContext } from './plan.ts';
import { readBack, type Progress } from './read-back.ts';

/** What a read now says about a change of unknown outcome. Nothing, while it cannot say. */
export async function settlement(
  context: WriteContext,
  entry: JournalEntry,
  progress: Progress | undefined,
): Promise<{ outcome: Outcome; detail: string } | undefined> {
  if (!progress) return { outcome: 'not-applied', detail: 'Parapet stopped before it sent anything.' };
  const { probe, slow, done, waiting } = progress;
  if (!probe) return undefined;

  const { found, failure } = await readBack(context, resourceNamed(probe.resource), probe);
  if (failure) return { outcome: done.length > 0 ? 'partial' : 'not-applied', detail: failure };
  if (found === 'applied') {
    return waiting.length > 0
      ? {
          outcome: 'partial',
          detail: `A later read shows that it was applied up to a point. Never sent: ${waiting.join('; ')}.`,
        }
      : { outcome: 'applied', detail: 'A later read shows that it was applied.' };
  }

  // The manager gets as long again as its deadline to finish what it was sent.
  const { slowSeconds, writeSeconds } = context.settings;
  const waited = Date.now() - Date.parse(entry.finishedAt ?? entry.at) > 1000 * (slow ? slowSeconds : writeSeconds);
  if (found !== 'unchanged' || !waited) return undefined;

  return done.length > 0
    ? { outcome: 'partial', detail: `A later read shows that it stopped partway. What remains: ${done.join('; ')}.` }
    : { outcome: 'not-applied', detail: 'A later read shows that it was not applied.' };
}
