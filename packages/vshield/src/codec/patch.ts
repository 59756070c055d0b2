import { itemTitle } from '@parapet/model/schema/difference';
import { isLocked, matchItems } from '@parapet/model/schema/match';
import type { GroupShape, ListShape, Shape } from '@parapet/model/schema/shape';
import { fieldsOf, itemsOf, sameValue, type Fields, type Path } from '@parapet/model/schema/values';

import { element, isEmpty, type XmlElement } from '../xml/element.ts';
import { elementNames, findElement, isMask, isWrapped, itemElements, itemNames } from './layout.ts';

export interface PatchOptions {
  /** Write declared elements even when they are empty. */
  keepEmpty?: boolean | undefined;
  /** The owner knows that this manager keeps a secret whose mask is written back. */
  trustMaskedSecrets?: boolean | undefined;
}

export interface Patched {
  element: XmlElement;
  /** Secrets that sending the element would erase. */
  secretsNeeded: { path: string; label: string }[];
}

interface Run extends PatchOptions {
  root: Fields;
  secretsNeeded: Patched['secretsNeeded'];
}

/** One value on its way into the XML. `before` is what was decoded from the XML that is being patched. */
interface Edit {
  before: unknown;
  after: unknown;
  path: Path;
  /** The item that the value belongs to, for asking after a secret. */
  owner?: () => string;
}

/**
 * Applies the change from `before` to `after` to the element that `before` was read from. Unknown elements,
 * attributes, order and untouched secrets stay as they came. For something new, pass an empty element and no `before`.
 */
export function patch(
  shape: Shape,
  source: XmlElement,
  before: unknown,
  after: unknown,
  options: PatchOptions = {},
): Patched {
  const run: Run = { ...options, root: fieldsOf(after), secretsNeeded: [] };
  const edit = { before, after, path: [] };

  const patched =
    shape.kind === 'list'
      ? { ...source, children: patchItems(shape, source.children, '', edit, run, source.children.length) }
      : patchValue(shape, source, edit, run);
  return { element: patched, secretsNeeded: run.secretsNeeded };
}

function patchValue(shape: Shape, source: XmlElement, edit: Edit, run: Run): XmlElement {
  if (shape.kind === 'group') return patchGroup(shape, source, edit, run);
  return edit.before === edit.after ? source : { ...source, text: String(edit.after ?? '') };
}

function patchGroup(shape: GroupShape, source: XmlElement, group: Edit, outer: Run): XmlElement {
  const before = fieldsOf(group.before);
  const after = fieldsOf(group.after);
  const run = shape.meta.ownRoot ? { ...outer, root: after } : outer;
  const result = { ...source };
  // A new element goes after the last declared one, so that a new document has the declaration's order.
  let insertAt = 0;

  for (const [name, inner] of shape.fields) {
    const { meta } = inner;
    if (meta.handle) continue;

    const omitted = typeof meta.omit === 'function' ? meta.omit(after) : meta.omit;
    const value = omitted ? undefined : writtenValue(inner, before[name], after[name], group.before === undefined);
    const edit = { before: before[name], after: value, path: [...group.path, name], owner: group.owner };

    if (meta.attribute) {
      if (value !== edit.before) result.attributes = withAttribute(result.attributes, name, value);
      continue;
    }
    if (meta.innerText) {
      if (value !== edit.before) result.text = String(value ?? '');
      continue;
    }

    const names = elementNames(inner, name);
    if (inner.kind === 'list' && !isWrapped(inner)) {
      result.children = patchItems(inner, result.children, name, edit, run, insertAt);
    } else {
      const old = findElement(result, inner, name);
      const held = old ?? element(names[0] ?? name);
      const base = meta.writeAs ? { ...held, name: meta.writeAs } : held;
      const next = omitted
        ? undefined
        : inner.kind === 'secret'
          ? patchSecret(inner, base, edit, { before, after }, run)
          : patchField(inner, base, name, edit, run);

      const stays = next && (!isEmpty(next) || keepsEmpty(inner, run, old !== undefined, edit));
      result.children = replaceChild(result.children, old, stays ? next : undefined, insertAt);
    }
    insertAt = Math.max(insertAt, result.children.findLastIndex((child) => names.includes(child.name)) + 1);
    insertAt = Math.min(insertAt, result.children.length);
  }
  return result;
}

function writtenValue({ meta }: Shape, before: unknown, after: unknown, isNew: boolean): unknown {
  if (!meta.serverOwned) return after;
  if (isNew) return meta.whenNew;
  return meta.increment && /^\d+$/.test(String(before)) ? String(BigInt(String(before)) + 1n) : before;
}

function keepsEmpty(shape: Shape, run: Run, existed: boolean, { after }: Edit): boolean {
  return shape.meta.keepEmpty ? after !== undefined : run.keepEmpty === true && existed;
}

function patchField(shape: Shape, source: XmlElement, name: string, edit: Edit, run: Run): XmlElement | undefined {
  if (shape.meta.serverOwned && edit.before === edit.after) return source;
  if (edit.after === undefined) return edit.before === undefined ? source : undefined;
  if (shape.kind !== 'list') return patchValue(shape, source, edit, run);
  return { ...source, children: patchItems(shape, source.children, name, edit, run, source.children.length) };
}

function patchSecret(
  shape: Shape,
  source: XmlElement,
  edit: Edit,
  parent: { before: Fields; after: Fields },
  run: Run,
): XmlElement | undefined {
  const { value, isSet } = fieldsOf(edit.after);
  if (typeof value === 'string') return { ...source, text: value };

  const { boundTo = [], hiddenWhen } = shape.meta.secret ?? {};
  const rebound = boundTo.some((sibling) => !sameValue(parent.before[sibling], parent.after[sibling]));
  const masked = isSet === true && isMask(source.text) && (rebound || !run.trustMaskedSecrets);
  const hidden = (source.text === '' || isSet !== true) && hiddenWhen?.(parent.after, run.root);

  if (masked || hidden) {
    run.secretsNeeded.push({
      path: edit.path.join('.'),
      label: [edit.owner?.(), shape.label].filter(Boolean).join(' › '),
    });
  }
  return isSet === true ? source : undefined;
}

/** The children of a list's container, with the items as `edit.after` has them and everything else in place. */
function patchItems(
  shape: ListShape,
  children: readonly XmlElement[],
  name: string,
  edit: Edit,
  run: Run,
  insertAt: number,
): XmlElement[] {
  const sources = itemElements(element('', children), shape, name);
  const before = itemsOf(edit.before);
  const after = itemsOf(edit.after);
  const matches = matchItems(shape, before, after);
  const { variants } = shape.list;

  const items = after.flatMap((item, index) => {
    if (isLocked(shape, item)) return [];
    const match = matches[index] ?? -1;
    const source = sources[match] ?? element(itemNames(shape, name)[0] ?? name);
    const owner = (): string => itemTitle(shape, item, index + 1);
    const patched = patchValue(
      shape.item,
      source,
      { before: before[match], after: item, path: [...edit.path, index], owner },
      run,
    );

    const variant = variants?.elements[String(fieldsOf(item)[variants.field])]?.[0];
    return [variant ? { ...patched, name: variant } : patched];
  });

  const slots = new Set(sources);
  if (slots.size === 0) return [...children.slice(0, insertAt), ...items, ...children.slice(insertAt)];

  // Items fill the places that the old ones had, and any more follow the last of those.
  let next = 0;
  return children.flatMap((child) => {
    if (!slots.has(child)) return [child];
    return child === sources.at(-1) ? items.slice(next) : items.slice(next, ++next);
  });
}

function replaceChild(
  children: readonly XmlElement[],
  old: XmlElement | undefined,
  next: XmlElement | undefined,
  insertAt: number,
): readonly XmlElement[] {
  if (old === next) return children;
  return children.toSpliced(old ? children.indexOf(old) : insertAt, old ? 1 : 0, ...(next ? [next] : []));
}

function withAttribute(attributes: XmlElement['attributes'], name: string, value: unknown): XmlElement['attributes'] {
  const { [name]: _removed, ...others } = attributes ?? {};
  return value === undefined ? others : { ...attributes, [name]: String(value) };
}
