import type { CollectionResource, Params } from '@parapet/model/resource';
import { keyOf } from '@parapet/model/schema/match';
import { shapeAt } from '@parapet/model/schema/shape';
import { fieldsOf, itemsOf } from '@parapet/model/schema/values';

import { listShapeOf } from '../reads/source.ts';
import { sendWrite, type WriteContext } from './plan.ts';

/** Adds before it removes, so that a group which is only changing hands is never empty in between. */
export async function sendMemberChanges(
  context: WriteContext,
  resource: CollectionResource,
  params: Params,
  change: { before: unknown; after: unknown },
  sent: { started?: boolean },
): Promise<void> {
  const { members } = resource;
  const shape = members && shapeAt(listShapeOf(resource).item, [members.field]);
  if (!members || shape?.kind !== 'list') return;

  const idsOf = (item: unknown): Set<string> =>
    new Set(itemsOf(fieldsOf(item)[members.field]).map((member) => String(keyOf(shape, member))));
  const [before, after] = [idsOf(change.before), idsOf(change.after)];

  for (const [call, ids, others] of [
    [members.add, after, before],
    [members.remove, before, after],
  ] as const) {
    for (const memberId of ids) {
      if (others.has(memberId)) continue;
      await sendWrite(context, call, { ...params, memberId });
      sent.started = true;
    }
  }
}
