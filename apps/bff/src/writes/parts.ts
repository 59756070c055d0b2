/** Documents that the manager reads whole and replaces field by field. */
import type { DocumentPart, DocumentResource, Params } from '@parapet/model/resource';
import { difference } from '@parapet/model/schema/difference';
import { shapeAt, shapeOf, type Shape } from '@parapet/model/schema/shape';
import { fieldsOf, itemsOf } from '@parapet/model/schema/values';
import type { Fetched } from '@parapet/vshield/client/read-reply';
import { findElement } from '@parapet/vshield/codec/layout';
import { patch } from '@parapet/vshield/codec/patch';
import { element, type XmlElement } from '@parapet/vshield/xml/element';

import { invalidFields } from '../http/problem.ts';
import { sendWrite, type WriteContext } from './plan.ts';

type ChangedPart = DocumentPart & { shape: Shape };

export function changedParts(resource: DocumentResource, current: Fetched, after: unknown): ChangedPart[] {
  return (resource.parts ?? []).flatMap((part) => {
    const { field, body } = part;
    const shape = shapeAt(shapeOf(resource.schema), [field]);
    const before = fieldsOf(current.data)[field];
    if (difference(shape, before, fieldsOf(after)[field], '').length === 0) return [];

    // A body of its own is built from the data alone, so it cannot carry what Parapet did not recognise.
    const held = findElement(current.source, shape, field)?.children.length ?? 0;
    if (body && shape.kind === 'list' && held > itemsOf(before).length) {
      const message = 'The manager holds entries here that Parapet cannot read, and this change would erase them.';
      throw invalidFields([{ path: field, message }]);
    }
    return [{ ...part, shape }];
  });
}

/** `whole` is the new document, as data and as patched XML. */
export async function sendParts(
  context: WriteContext,
  params: Params,
  parts: readonly ChangedPart[],
  whole: { data: unknown; element: XmlElement },
  sent: { started?: boolean },
): Promise<void> {
  for (const { field, call, body, shape } of parts) {
    const name = call.root || field;
    const content = body
      ? patch(shapeOf(body.schema), element(name), undefined, body.from(whole.data)).element
      : (findElement(whole.element, shape, field) ?? element(name));

    await sendWrite(context, call, params, { body: { ...content, name } });
    sent.started = true;
  }
}
