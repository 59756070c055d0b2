import type { Call, CollectionResource } from '@parapet/model/resource';
import { difference, itemTitle } from '@parapet/model/schema/difference';
import { keyOf } from '@parapet/model/schema/match';
import { typedSecrets } from '@parapet/model/schema/transform';
import { fieldsOf, itemsOf } from '@parapet/model/schema/values';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { createdId } from '@parapet/vshield/client/read-reply';
import { itemNames } from '@parapet/vshield/codec/layout';
import { patch, type Patched } from '@parapet/vshield/codec/patch';
import { element } from '@parapet/vshield/xml/element';

import { fetchSource, listShapeOf } from '../reads/source.ts';
import { sendMemberChanges } from './members.ts';
import { readCurrent } from './plan-update.ts';
import { checkInput, paramsFrom, sendWrite, type Plan, type Target, type WriteContext } from './plan.ts';
import { probeFor } from './read-back.ts';

export async function planAdd(context: WriteContext, target: Target<CollectionResource>, call: Call): Promise<Plan> {
  const { step, resource, params } = target;
  const list = listShapeOf(resource);
  const { after, names, warnings, resolved } = await checkInput(context, target, undefined);

  // If the answer is lost, the new item is the one that was not there before.
  const existing = await fetchSource(context.client, context.account, resource, params);
  const knownIds = itemsOf(existing.data).map((item) => String(keyOf(list, item)));

  const root = call.root || (itemNames(list, '')[0] ?? '');
  const patched = (data: unknown): Patched =>
    patch(list.item, element(root), undefined, data, { keepEmpty: resource.keepEmpty });
  const { name } = fieldsOf(after);
  if (step.as) context.added.set(step.as, { name: typeof name === 'string' ? name : undefined });

  return {
    preview: {
      differences: difference(list.item, undefined, after, itemTitle(list, after), names),
      warnings,
      secretsNeeded: patched(after).secretsNeeded,
    },
    changed: true,
    slow: call.slow ?? false,
    secrets: typedSecrets(list.item, after),
    data: { before: undefined, intended: after, names },
    probe: () => probeFor(context, target, { shape: list.item, intended: resolved(), knownIds }),

    async send(sent) {
      const data = resolved();
      // Where the user chooses the key, the call may carry it.
      const chosen =
        list.item.kind === 'group' && !list.item.fields.get(list.list.key ?? '')?.meta.serverOwned
          ? keyOf(list, data)
          : undefined;
      const id = chosen === undefined ? undefined : String(chosen);

      const reply = await sendWrite(
        context,
        call,
        { ...paramsFrom(call, data), ...params, id },
        { body: call.root === false ? undefined : patched(data).element },
      );
      sent.id = id ?? createdId(reply, list.list.key);
      sent.started = sent.id !== undefined;

      if (!resource.members) return;
      if (sent.id === undefined)
        throw new ManagerError('malformed', 'The manager did not say which id it gave the new group.');
      await sendMemberChanges(context, resource, { ...params, id: sent.id }, { before: undefined, after: data }, sent);
    },

    inverse: ({ id }) =>
      id && resource.remove
        ? { resource: resource.name, operation: 'remove', params: { ...step.params, id } }
        : undefined,
  };
}

export async function planRemove(context: WriteContext, target: Target<CollectionResource>, call: Call): Promise<Plan> {
  const list = listShapeOf(target.resource);
  const current = await readCurrent(context, target);
  const { names, warnings } = await checkInput(context, target, current.data);

  return {
    preview: {
      differences: difference(list.item, current.data, undefined, itemTitle(list, current.data), names),
      warnings,
      secretsNeeded: [],
    },
    changed: true,
    slow: call.slow ?? false,
    secrets: current.secrets,
    data: { before: current.data, intended: undefined, names },
    probe: () => probeFor(context, target, { shape: list.item }),
    send: async () => void (await sendWrite(context, call, target.params)),
    // Made again, it would have another id.
    inverse: () => undefined,
  };
}
