import { configurationTag } from '@parapet/model/api';
import { routeTo, type CollectionResource, type DocumentResource } from '@parapet/model/resource';
import { difference, itemTitle } from '@parapet/model/schema/difference';
import { isLocked } from '@parapet/model/schema/match';
import { holdsSecret, type Shape } from '@parapet/model/schema/shape';
import { typedSecrets } from '@parapet/model/schema/transform';
import type { FieldError } from '@parapet/model/schema/validate';
import { fieldsOf, itemsOf, sameValue } from '@parapet/model/schema/values';
import type { Fetched } from '@parapet/vshield/client/read-reply';
import { patch, type Patched } from '@parapet/vshield/codec/patch';
import type { XmlElement } from '@parapet/vshield/xml/element';

import { invalidFields, ProblemError } from '../http/problem.ts';
import { bodyHash, configurationHash, fetchSource, homeOf, listShapeOf, shapeFor } from '../reads/source.ts';
import { sendMemberChanges } from './members.ts';
import { changedParts, sendParts } from './parts.ts';
import { checkInput, sendWrite, type Plan, type Target, type WriteContext } from './plan.ts';
import { probeFor } from './read-back.ts';

type Updatable = DocumentResource | CollectionResource;

/** Locks, access checks, the journal and history all go by a step's address, so it has to be the item's own. */
function checkAddress({ resource, params }: Target<Updatable>, item: unknown): void {
  const home = homeOf(resource, params, item);
  if (!home || resource.kind !== 'collection') return;

  const address = routeTo(resource, { ...home.params, id: params.id });
  throw new ProblemError(
    'invalid',
    `${itemTitle(listShapeOf(resource), item)} belongs to ${home.title}, and can be changed or deleted only there: ${address}. Nothing was sent.`,
  );
}

/** Reads afresh, and refuses if the configuration is no longer the one that the step was based on. */
export async function readCurrent(
  context: WriteContext,
  target: Target<Updatable>,
): Promise<Fetched & { hash: string }> {
  const { step, resource, params } = target;
  const current = await fetchSource(context.client, context.account, resource, params);
  checkAddress(target, current.data);
  const hash = await configurationHash(context.keys, shapeFor(resource, params), current);

  if (step.ifMatch !== undefined && configurationTag(step.ifMatch) !== hash) {
    throw new ProblemError('conflict', `${resource.title} has changed since it was read. Nothing was sent.`);
  }
  return { ...current, hash };
}

/** Generated items are never sent, so an edit to one would vanish without a word. */
function lockedItemErrors(shape: Shape, before: unknown, after: unknown): FieldError[] {
  if (shape.kind !== 'group') return [];

  return [...shape.fields].flatMap(([name, list]) => {
    if (list.kind !== 'list' || !list.list.locked) return [];
    const held = itemsOf(fieldsOf(before)[name]).filter((item) => isLocked(list, item));
    return itemsOf(fieldsOf(after)[name]).flatMap((item, index) =>
      isLocked(list, item) && !held.some((other) => sameValue(other, item))
        ? [{ path: `${name}.${index}`, message: 'Only the manager makes and changes generated items.' }]
        : [],
    );
  });
}

function withReplaced(root: XmlElement, within: readonly string[], replacement: XmlElement): XmlElement {
  const [name, ...deeper] = within;
  if (name === undefined) return replacement;

  const old = root.children.find((child) => child.name === name);
  const inner = withReplaced(old ?? { name, children: [], text: '' }, deeper, replacement);
  return {
    ...root,
    children: old ? root.children.map((child) => (child === old ? inner : child)) : [...root.children, inner],
  };
}

/** Replaces a document, or edits one item of a collection. */
export async function planUpdate(context: WriteContext, target: Target<Updatable>): Promise<Plan> {
  const { step, resource, params } = target;
  const shape = shapeFor(resource, params);
  const call = resource.kind === 'document' ? resource.replace : resource.edit;
  const current = await readCurrent(context, target);
  const before = current.data;
  const { after, names, warnings, resolved } = await checkInput(context, target, before);

  // With an older body, a generated item may differ merely because the manager has renumbered it.
  const sawThisBody = step.ifMatch?.includes(`.${bodyHash(context.keys, JSON.stringify(before))}`);
  const lockedErrors = sawThisBody ? lockedItemErrors(shape, before, after) : [];
  if (lockedErrors.length > 0) throw invalidFields(lockedErrors);

  const title = resource.kind === 'document' ? resource.title : itemTitle(listShapeOf(resource), before);
  const differences = difference(shape, before, after, title, names);
  const changed = differences.length > 0;
  const options = { keepEmpty: resource.keepEmpty, trustMaskedSecrets: context.settings.trustMaskedSecrets };
  const patched = (data: unknown): Patched => patch(shape, current.source, before, data, options);
  const members = resource.kind === 'collection' ? resource.members : undefined;
  const parts = resource.kind === 'document' ? changedParts(resource, current, after) : [];

  return {
    preview: {
      differences,
      warnings: changed ? warnings : [],
      secretsNeeded: changed && holdsSecret(shape) ? patched(after).secretsNeeded : [],
    },
    changed,
    slow: call?.slow ?? false,
    secrets: [...current.secrets, ...typedSecrets(shape, after)],
    data: { before, intended: after, names },
    probe: () => probeFor(context, target, { shape, before, beforeHash: current.hash, intended: resolved() }),

    async send(sent) {
      const data = resolved();
      const ownFields = members ? { ...fieldsOf(data), [members.field]: fieldsOf(before)[members.field] } : data;

      if (call && !(members && sameValue(ownFields, before))) {
        const { element } = patched(data);
        // A call with a root of its own takes the data alone, without what the read wraps it in.
        const within = resource.kind === 'document' ? (resource.within ?? []) : [];
        const alone = resource.kind === 'document' && resource.withoutSiblings;
        const root = alone ? { ...current.root, children: [] } : current.root;
        const body = call.root ? { ...element, name: call.root } : withReplaced(root, within, element);
        const ifMatch = resource.kind === 'document' && resource.managerEtag ? current.managerEtag : undefined;
        await sendWrite(context, call, params, { body, ifMatch });
        sent.started = true;
      }
      if (parts.length > 0) await sendParts(context, params, parts, { data, element: patched(data).element }, sent);
      if (resource.kind === 'collection')
        await sendMemberChanges(context, resource, params, { before, after: data }, sent);
    },

    // The secrets that a write replaced or removed are not in `before`.
    inverse: () => (holdsSecret(shape) ? undefined : { ...step, data: before }),
  };
}
