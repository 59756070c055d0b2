import { type ActionResource, type Params } from '@parapet/model/resource';
import { difference } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';
import { typedSecrets } from '@parapet/model/schema/transform';
import { createdId, decodeReply } from '@parapet/vshield/client/read-reply';
import { patch } from '@parapet/vshield/codec/patch';
import { element, type XmlElement } from '@parapet/vshield/xml/element';

import { checkInput, paramsFrom, sendWrite, type Plan, type Target, type WriteContext } from './plan.ts';
import { probeFor } from './read-back.ts';

export async function planAction(context: WriteContext, target: Target<ActionResource>): Promise<Plan> {
  const { resource, params } = target;
  const { run } = resource;
  const shape = shapeOf(resource.schema);
  const { after, ruleContext, names, warnings, resolved } = await checkInput(context, target, undefined);

  const callParams = (input: unknown): Params => {
    // The route's parameters come last: they are what was locked and journalled.
    return { ...paramsFrom(run, input), ...resource.callParams?.(input, ruleContext), ...params };
  };

  const bodyOf = (input: unknown): XmlElement | undefined => {
    if (!run.root) return undefined;
    const [schema, data] = resource.body
      ? [resource.body.schema, resource.body.from(input, ruleContext)]
      : [resource.schema, input];
    return patch(shapeOf(schema), element(run.root), undefined, data, { keepEmpty: resource.keepEmpty }).element;
  };

  // An action that sets something is described as a change from what it is now.
  const before = resource.current?.(ruleContext, params);
  const differences = difference(shape, before, after, resource.title, names);

  return {
    preview: {
      differences: differences.map((found) => (found.path === '' ? { ...found, kind: 'changed' } : found)),
      warnings,
      secretsNeeded: [],
      previous: before,
    },
    changed: before === undefined || differences.length > 0,
    slow: run.slow ?? false,
    secrets: typedSecrets(shape, after),
    probe: () => (resource.verify ?? resource.work) && probeFor(context, target, { shape, intended: resolved() }),

    async send(sent) {
      const input = resolved();
      const reply = await sendWrite(context, run, callParams(input), { body: bodyOf(input) });
      if (reply.status === 201) sent.id = createdId(reply, 'objectId');
      else if (resource.work) sent.id = /^jobdata-\d+$/.exec(reply.text.trim())?.[0];
      if (resource.result)
        sent.result = (await decodeReply(reply, resource.result, shapeOf(resource.result.schema))).data;
    },
    inverse: () => undefined,
  };
}
