import type * as z from 'zod';

import { emptyValue } from './complete.ts';
import type { differenceSchema, fieldChangeSchema } from './difference-schema.ts';
import { changedEntries } from './entries.ts';
import { essence, isLocked, matchItems, movedItems } from './match.ts';
import { capitalise, type GroupShape, type ListShape, type Shape } from './shape.ts';
import { fieldsOf, itemsOf, sameValue, type Path } from './values.ts';

export type Difference = z.output<typeof differenceSchema>;
export type FieldChange = z.output<typeof fieldChangeSchema>;

/** Gives the name that people know an id by. A `bare` name lacks what tells it from its namesakes, such as a scope. */
export type Names = (id: string, form?: 'bare') => string | undefined;

/** In place of a value that is left to the manager. */
export const THE_DEFAULT = 'the default';
export const A_NEW_SECRET = 'a new secret';

interface Subject {
  title: string;
  path: Path;
  place?: { from?: number; to?: number };
}

/** What changes from `before` to `after`, in words. Either may be missing. Secrets appear only as set or not. */
export function difference(shape: Shape, before: unknown, after: unknown, title: string, names?: Names): Difference[] {
  return compareSubject(shape, before, after, { title, path: [] }, names);
}

function compareSubject(root: Shape, before: unknown, after: unknown, subject: Subject, names?: Names): Difference[] {
  if (sameValue(before, after)) return [];

  const kind = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
  const fields: FieldChange[] = [];
  const nested: Difference[] = [];

  const visit = (shape: Shape, old: unknown, now: unknown, path: Path, label: string, inRemovedGroup = false): void => {
    const { serverOwned, volatile, oneValue, keepEmpty } = shape.meta;
    if (serverOwned || volatile) return;

    // Such a group is a switch, which is on by being there. What is added has no "before", and what is removed no "after".
    if (shape.kind === 'group' && shape.optional && keepEmpty && shape !== root) {
      const from = kind === 'added' ? undefined : old === undefined ? 'off' : 'on';
      const to = kind === 'removed' ? undefined : now === undefined ? 'off' : 'on';
      if (from !== to) fields.push({ path: path.join('.'), label, before: from, after: to });
    }
    if (sameValue(old, now)) return;

    if (shape.kind === 'group' && !oneValue) {
      for (const [name, inner] of shape.fields) {
        const innerLabel = shape === root || label === '' ? inner.label : `${label} › ${inner.label}`;
        const unsent = now !== undefined && isUnsent(inner, now);
        if (unsent && (old === undefined || isUnsent(inner, old))) continue;
        visit(
          inner,
          fieldsOf(old)[name],
          unsent ? emptyValue(inner) : fieldsOf(now)[name],
          [...path, name],
          innerLabel,
          now === undefined,
        );
      }
    } else if (shape.kind === 'list' && shape.item.kind === 'group' && !oneValue) {
      const owner = subject.path.length > 0 ? `${subject.title} › ` : '';
      for (const found of compareList(shape, itemsOf(old), itemsOf(now), path, owner, names)) nested.push(found);
    } else if (kind === 'changed' || isWorthListing(shape, old ?? now, subject)) {
      const change = { before: display(shape, old, names), after: display(shape, now, names) };
      if (shape.meta.defaulted && kind === 'changed' && now === undefined && !inRemovedGroup)
        change.after = THE_DEFAULT;
      const onlyOrder = old !== undefined && now !== undefined && unordered(shape, old) === unordered(shape, now);
      const staysEmpty = change.before === change.after && change.before === oneValue?.empty;
      if (!onlyOrder && !staysEmpty && (change.before ?? change.after) !== undefined) {
        const entries = changedEntries(shape, old, now, (inner, value) => display(inner, value, names));
        fields.push({ path: path.join('.'), label, ...change, ...entries });
      }
    }
  };
  visit(root, before, after, subject.path, root.kind === 'group' ? '' : root.label || subject.title);

  if (kind === 'changed' && fields.length === 0) return nested;
  const place = kind === 'changed' ? {} : subject.place;
  return [{ kind, path: subject.path.join('.'), subject: subject.title, fields, ...place }, ...nested];
}

/** Whatever was typed, such a field is left to its default. One that must have a value goes in the call's address. */
function isUnsent(shape: Shape, parent: unknown): boolean {
  const { omit } = shape.meta;
  return typeof omit === 'function' && emptyValue(shape) !== '' && omit(fieldsOf(parent));
}

function compareList(
  shape: ListShape,
  before: unknown[],
  after: unknown[],
  path: Path,
  owner: string,
  names?: Names,
): Difference[] {
  const matches = matchItems(shape, before, after);
  const moved = shape.list.ordered ? movedItems(matches) : new Set<number>();
  const oldPlaces = places(shape, before);
  const newPlaces = places(shape, after);
  const found: Difference[] = [];

  const subjectOf = (item: unknown, index: number, from?: number, to?: number): Subject => ({
    title: owner + itemTitle(shape, item, to ?? from, names),
    path: [...path, index],
    place: shape.list.ordered ? { from, to } : undefined,
  });

  after.forEach((item, index) => {
    if (isLocked(shape, item)) return;
    const match = matches[index] ?? -1;
    const subject = subjectOf(item, index, oldPlaces[match], newPlaces[index]);

    found.push(...compareSubject(shape.item, before[match], item, subject, names));
    if (moved.has(index)) {
      found.push({ kind: 'moved', path: subject.path.join('.'), subject: subject.title, fields: [], ...subject.place });
    }
  });

  const kept = new Set(matches);
  before.forEach((item, index) => {
    if (kept.has(index) || isLocked(shape, item)) return;
    found.push(...compareSubject(shape.item, item, undefined, subjectOf(item, index, oldPlaces[index]), names));
  });
  return found;
}

function places(shape: ListShape, items: unknown[]): number[] {
  let place = 0;
  return items.map((item) => (isLocked(shape, item) ? place : ++place));
}

export function itemTitle(shape: ListShape, item: unknown, place?: number, names?: Names): string {
  const noun = capitalise(shape.list.noun ?? shape.label);
  const { name } = fieldsOf(item);
  const title = shape.list.title?.(item) ?? (typeof name === 'string' ? name : '');
  return title ? `${noun} “${names?.(title) ?? title}”` : `${noun} ${place ?? ''}`.trim();
}

/** An added or removed item is described without the name in its title, and without switches that are off as usual. */
function isWorthListing(shape: Shape, value: unknown, { title }: Subject): boolean {
  const { generated } = shape.meta;
  if (generated?.(value) || (shape.label === 'Name' && title.endsWith(`“${String(value)}”`))) return false;
  return value !== false || emptyValue(shape) === true;
}

/** A text that two values share when they differ at most in the order of lists where order means nothing. */
function unordered(shape: Shape, value: unknown): string {
  if (shape.kind === 'group') {
    const own = [...shape.fields].filter(([, { meta }]) => !meta.serverOwned && !meta.volatile);
    return JSON.stringify(own.map(([name, inner]) => unordered(inner, fieldsOf(value)[name])));
  }
  if (shape.kind !== 'list') return JSON.stringify(essence(shape, value) ?? '');

  const items = itemsOf(value).map((item) => unordered(shape.item, item));
  return JSON.stringify(shape.list.ordered ? items : items.toSorted());
}

/** A group as one value: a switch that is on by its label, as in "not", and then what the other fields hold. */
function displayGroup(shape: GroupShape, value: unknown, names?: Names): string | undefined {
  const fields = [...shape.fields].filter(([, { meta }]) => !meta.serverOwned);
  const marks = fields.filter(([name]) => fieldsOf(value)[name] === true).map(([, { label }]) => label.toLowerCase());
  const parts = fields.flatMap(([name, inner]) =>
    inner.kind === 'boolean' ? [] : (display(inner, fieldsOf(value)[name], names) ?? []),
  );
  return [...marks, parts.join(', ') || shape.meta.oneValue?.empty].filter(Boolean).join(' ') || undefined;
}

/** A value as people read it, or nothing when it is empty. */
export function display(shape: Shape, value: unknown, names?: Names): string | undefined {
  if (value === undefined || value === '') return undefined;

  switch (shape.kind) {
    case 'secret':
      if (fieldsOf(value).value !== undefined) return A_NEW_SECRET;
      return fieldsOf(value).isSet ? 'set' : undefined;
    case 'group':
      return displayGroup(shape, value, names);
    case 'list': {
      const titleOf = (item: unknown): string | undefined => {
        const title = shape.list.title?.(item);
        return title === undefined ? display(shape.item, item, names) : (names?.(title) ?? title);
      };
      return itemsOf(value).map(titleOf).join(', ') || shape.meta.oneValue?.empty;
    }
    case 'boolean':
      return value ? 'yes' : 'no';
    default: {
      const { choices, reference, unit } = shape.meta;
      const plain = String(value);
      const label = choices && Object.hasOwn(choices, plain) ? choices[plain] : undefined;
      return (reference ? names?.(plain) : undefined) ?? label ?? (unit ? `${plain} ${unit}` : plain);
    }
  }
}
