import type * as z from 'zod';

import { display, itemTitle, type Names } from './difference.ts';
import { essence, isLocked, matchItems, movedItems, unlockedItems } from './match.ts';
import { shapeOf, type ListShape, type Shape } from './shape.ts';
import { fieldsOf, itemsOf, sameValue } from './values.ts';

export interface Reapplied<Data> {
  data: Data;
  /** Where both sides changed the same thing, and what was done about it. */
  clashes: string[];
}

interface Versions {
  base: unknown;
  mine: unknown;
  theirs: unknown;
}

interface Run {
  clashes: string[];
  names: Names | undefined;
}

/** Applies the edits from `base` to `mine` on top of `theirs`. Where both touch one value, `mine` wins and it is said. */
export function reapply<Data>(
  schema: z.ZodType<Data>,
  versions: { base: Data; mine: Data; theirs: Data },
  names?: Names,
): Reapplied<Data>;
export function reapply(schema: z.ZodType, versions: Versions, names?: Names): Reapplied<unknown> {
  const run: Run = { clashes: [], names };
  return { data: merge(shapeOf(schema), versions, [], run), clashes: run.clashes };
}

function unchanged(shape: Shape, before: unknown, after: unknown): boolean {
  return sameValue(essence(shape, before), essence(shape, after));
}

function merge(shape: Shape, versions: Versions, where: string[], run: Run): unknown {
  const { base, mine, theirs } = versions;
  if (sameValue(base, mine)) return theirs;

  if (shape.kind === 'list') return mergeList(shape, versions, where, run);
  if (shape.kind === 'group' && mine !== undefined && theirs !== undefined) {
    const merged = [...shape.fields].map(([name, inner]): [string, unknown] => {
      const values = { base: fieldsOf(base)[name], mine: fieldsOf(mine)[name], theirs: fieldsOf(theirs)[name] };
      const label = inner.kind === 'list' && inner.item.kind === 'group' && !inner.meta.oneValue ? [] : [inner.label];
      return [name, merge(inner, values, [...where, ...label], run)];
    });
    return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
  }

  if (!unchanged(shape, base, theirs) && !unchanged(shape, mine, theirs)) {
    const say = (value: unknown): string => `“${display(shape, value, run.names) ?? 'none'}”`;
    const values =
      shape.kind === 'group' ? 'Yours replaces theirs.' : `Your ${say(mine)} replaces their ${say(theirs)}.`;
    run.clashes.push(`${where.join(' › ')}: you both changed this. ${values}`);
  }
  return mine;
}

function mergeList(shape: ListShape, versions: Versions, where: string[], run: Run): unknown[] {
  const base = unlockedItems(shape, versions.base);
  const mine = unlockedItems(shape, versions.mine);
  const theirs = unlockedItems(shape, versions.theirs);
  const myOrigins = matchItems(shape, base, mine);
  const theirOrigins = matchItems(shape, base, theirs);
  const theirIndexOf = new Map(theirOrigins.map((origin, index) => [origin, index]));
  const moved = shape.list.ordered ? movedItems(myOrigins) : new Set<number>();
  const titleOf = (item: unknown, index: number): string[] => [...where, itemTitle(shape, item, index + 1, run.names)];

  // Their list is the frame. What I added or moved goes after the nearest item that stayed where it was.
  const frame = new Map<number, unknown>();
  const followers = new Map<number, unknown[]>();
  const theirAdditions = theirs.filter((_, index) => theirOrigins[index] === -1);
  let anchor = -1;

  mine.forEach((item, index) => {
    const origin = myOrigins[index] ?? -1;
    const theirIndex = origin === -1 ? undefined : theirIndexOf.get(origin);
    let merged = item;

    if (theirIndex !== undefined) {
      const values = { base: base[origin], mine: item, theirs: theirs[theirIndex] };
      merged = merge(shape.item, values, titleOf(item, index), run);
      if (!moved.has(index)) {
        anchor = theirIndex;
        frame.set(theirIndex, merged);
        return;
      }
    } else if (origin !== -1) {
      if (unchanged(shape.item, base[origin], item)) return;
      run.clashes.push(`${titleOf(item, index).join(' › ')}: they removed or replaced it. Your version is added.`);
    } else {
      // The same addition is there already, as when my own write landed after its deadline.
      const content = essence(shape.item, item, true);
      const twin = theirAdditions.findIndex((other) => sameValue(essence(shape.item, other, true), content));
      if (twin !== -1) return void theirAdditions.splice(twin, 1);
    }

    if (!followers.get(anchor)?.push(merged)) followers.set(anchor, [merged]);
  });

  const stillMine = new Set(myOrigins);
  const result = [...(followers.get(-1) ?? [])];

  theirs.forEach((item, index) => {
    const origin = theirOrigins[index] ?? -1;
    if (origin === -1) result.push(item);
    else if (frame.has(index)) result.push(frame.get(index));
    else if (!stillMine.has(origin) && !unchanged(shape.item, base[origin], item)) {
      run.clashes.push(`${titleOf(item, index).join(' › ')}: they edited it and you removed it. It is removed.`);
    }
    result.push(...(followers.get(index) ?? []));
  });

  return withLockedItems(shape, itemsOf(versions.theirs), result);
}

/** Puts the generated items of `source` around `items`: leading ones first, and the others last. */
export function withLockedItems<Item>(shape: ListShape, source: readonly Item[], items: readonly Item[]): Item[] {
  const trails = (item: unknown): boolean => shape.list.trailing?.(item) ?? false;
  const locked = source.filter((item) => isLocked(shape, item));
  return [...locked.filter((item) => !trails(item)), ...items, ...locked.filter(trails)];
}
