/** A read shows what the manager holds, and not who wrote it. The journal says who else could have. */
import type { JournalEntry } from '@parapet/model/api';
import { holds } from '@parapet/model/schema/holds';
import { shapeOf } from '@parapet/model/schema/shape';

import type { Found } from '../journal/journal.ts';
import { overlap } from './overlap.ts';
import { resourceNamed } from './plan-step.ts';
import type { Probe, Progress, Trace } from './read-back.ts';

export interface Rivalry {
  /** What the others added to the same collection. */
  theirIds: string[];
  /** The others' writes of the same thing, in order. */
  writes: { entry: JournalEntry; operation: Probe['operation']; trace: Trace }[];
  /** A change that may have made what the probe looks for, though nothing shows that it did. */
  suspect?: JournalEntry | undefined;
  /** A later change of the same thing has still to end or be settled. */
  unsettled: boolean;
}

/** Whether a read would take the work of `other` for that of `probe`. */
export function looksAlike(probe: Probe, other: Probe | undefined): boolean {
  if (other?.operation !== probe.operation) return false;
  if (overlap(probe, other) !== (probe.operation === 'add' ? 'beside' : 'same')) return false;
  if (probe.operation === 'run' || probe.operation === 'remove') return true;
  const resource = resourceNamed(probe.resource);
  return holds(
    shapeOf(resource.kind === 'collection' ? resource.item : resource.schema),
    other.intended,
    probe.intended,
  );
}

/** The step that was being sent, if the change is in doubt. */
function stepInDoubt({ entry, progress }: Found): number | undefined {
  return entry.outcome === 'pending' || entry.outcome === 'unknown' ? progress?.done.length : undefined;
}

function wasSent(index: number, progress: Progress | undefined, doubted: number | undefined): boolean {
  return index === doubted || Boolean(progress?.traces?.[index]);
}

/** `earlier` are the changes that were in doubt when this one was sent, and still are. */
export function rivalryOf(probe: Probe, earlier: Found[], later: Found[]): Rivalry {
  const { area } = resourceNamed(probe.resource);
  const rivalry: Rivalry = {
    theirIds: [],
    writes: [],
    suspect: earlier.find(({ progress }) => looksAlike(probe, progress?.probe))?.entry,
    unsettled: false,
  };

  for (const rival of later) {
    const { entry, progress } = rival;
    // Raw XML and uploads have no steps.
    if (entry.steps.length === 0 && (entry.area === 'rawXml' || entry.area === area)) rivalry.suspect ??= entry;
    const doubted = stepInDoubt(rival);

    for (const [index, step] of entry.steps.entries()) {
      const how = overlap(probe, step);
      const concerns = how === 'beside' ? probe.operation === 'add' && step.operation === 'add' : how !== 'apart';
      if (!concerns) continue;
      rivalry.unsettled ||= entry.outcome === 'pending' || (index === doubted && progress?.probe !== undefined);
      // Entries of format 4 have no traces.
      if (progress?.traces && !wasSent(index, progress, doubted)) continue;

      const trace = progress?.traces?.[index];
      const harmless = index === doubted && progress?.probe && how !== 'perhaps' && !looksAlike(probe, progress.probe);
      if (trace && how === 'same') rivalry.writes.push({ entry, operation: step.operation, trace });
      else if (trace?.id && how === 'beside') rivalry.theirIds.push(trace.id);
      else if (!harmless) rivalry.suspect ??= entry;
    }
  }
  return rivalry;
}
