/** The three-way merge that puts one person's edits on top of another's. */
import type * as z from 'zod';

import { splitValues } from '../network/addresses.ts';
import { difference, display, itemTitle, type Names } from './difference.ts';
import { hasLastingKey, lineage } from './lineage.ts';
import { essence, isLocked, keyOf, movedItems, sameEssence, unlockedItems } from './match.ts';
import { shapeOf, type ListShape, type Shape } from './shape.ts';
import { fieldsOf, itemsOf } from './values.ts';

/** One thing that both sides changed, each in its own way. */
export interface Clash {
  /** The same in every merge of the same three versions, whatever is chosen. */
  id: string;
  kind: 'changed' | 'moved' | 'they-removed' | 'you-removed';
  /** Such as `Rule “Mail” › Action`. */
  subject: string;
  /** What each side made of it, in words. */
  mine: string;
  theirs: string;
}

export interface Reapplied<Data> {
  data: Data;
  /** Where both sides changed the same thing. */
  contested: Clash[];
  /** A sentence for each of those in which their change gave way. */
  clashes: string[];
}

export interface Versions<Data = unknown> {
  base: Data;
  mine: Data;
  theirs: Data;
}

interface Run {
  contested: Clash[];
  names: Names | undefined;
  keepTheirs: ReadonlySet<string>;
}

interface Place {
  id: string;
  labels: string[];
}

/**
 * Applies the edits from `base` to `mine` on top of `theirs`. Where both touch one thing, `mine` wins unless
 * `keepTheirs` has the id of that clash.
 */
export function reapply<Data>(
  schema: z.ZodType<Data>,
  versions: Versions<Data>,
  names?: Names,
  keepTheirs?: ReadonlySet<string>,
): Reapplied<Data>;
export function reapply(
  schema: z.ZodType,
  versions: Versions,
  names?: Names,
  keepTheirs: ReadonlySet<string> = new Set(),
): Reapplied<unknown> {
  const contested: Clash[] = [];
  const data = merge(shapeOf(schema), versions, { id: '', labels: [] }, { contested, names, keepTheirs });
  return { data, contested, clashes: contested.filter(({ id }) => !keepTheirs.has(id)).map(overruling) };
}

function overruling({ kind, subject, mine, theirs }: Clash): string {
  const sentences = {
    changed: `you both changed this. Your “${mine}” replaces their “${theirs}”.`,
    moved: `you both moved it. Your ${mine} replaces their ${theirs}.`,
    'they-removed': 'they removed or replaced it. Your version is added.',
    'you-removed': 'they edited it and you removed it. It is removed.',
  };
  return `${subject}: ${sentences[kind]}`;
}

function within({ id, labels }: Place, step: string | number, label?: string): Place {
  return { id: `${id}/${step}`, labels: label === undefined ? labels : [...labels, label] };
}

/** Records a clash, and says whether my side wins it. */
function contest(run: Run, { id, labels }: Place, sides: Pick<Clash, 'kind' | 'mine' | 'theirs'>): boolean {
  run.contested.push({ id, subject: labels.join(' › '), ...sides });
  return !run.keepTheirs.has(id);
}

/** A value in words. A group is told by how it differs from `from`. */
function say(shape: Shape, value: unknown, from: unknown, { names }: Run): string {
  if (shape.kind !== 'group' || shape.meta.oneValue || value === undefined)
    return display(shape, value, names) ?? 'none';

  const parts = difference(shape, from, value, '', names).map(({ path, kind, subject, fields }) =>
    path === '' ? fields.map(({ label, after }) => `${label}: ${after ?? 'none'}`).join('; ') : `${subject} ${kind}`,
  );
  return parts.join('; ') || 'edited';
}

/** Whether people see it as one field with several entries, as they do the sources of a rule. */
function hasEntries(shape: Shape): boolean {
  return shape.meta.oneValue !== undefined || (shape.kind === 'list' && shape.item.kind !== 'group');
}

function entriesOf(shape: Shape, value: unknown): string[] {
  if (shape.kind === 'list') return itemsOf(value).map((item) => JSON.stringify(essence(shape.item, item, true)));
  if (shape.kind !== 'group') return value ? [JSON.stringify(value)] : [];
  return [...shape.fields].flatMap(([name, inner]) =>
    entriesOf(inner, fieldsOf(value)[name]).map((entry) => `${name} ${entry}`),
  );
}

/**
 * Entries that each side adds and removes go together, except where both replaced one entry, or an empty field comes
 * into it. That often means "any": two people who each remove one of two sources must not open a rule to everyone.
 */
function entriesCollide(versions: Versions, entries: (value: unknown) => string[]): boolean {
  const base = new Set(entries(versions.base));
  const mine = new Set(entries(versions.mine));
  const theirs = new Set(entries(versions.theirs));
  if (mine.size === theirs.size && [...mine].every((entry) => theirs.has(entry))) return false;

  const mineAlone = [...mine].some((entry) => !base.has(entry) && !theirs.has(entry));
  const theirsAlone = [...theirs].some((entry) => !base.has(entry) && !mine.has(entry));
  const bothRemoved = [...base].some((entry) => !mine.has(entry) && !theirs.has(entry));
  const nothingLeft = !mineAlone && !theirsAlone && ![...mine].some((entry) => theirs.has(entry));
  return (
    nothingLeft || [base, mine, theirs].some(({ size }) => size === 0) || (bothRemoved && mineAlone && theirsAlone)
  );
}

function joinedEntries(value: unknown): string[] {
  const entries = splitValues(typeof value === 'string' ? value : '');
  return entries.includes('any') ? [] : entries;
}

/** The manager keeps some lists, such as an IP set's addresses, as one text with commas. Nothing, where edits collide. */
function mergeJoined({ kind, meta }: Shape, versions: Versions): string | undefined {
  if (kind !== 'text' || !meta.set || entriesCollide(versions, joinedEntries)) return undefined;
  const base = new Set(joinedEntries(versions.base));
  const mine = new Set(joinedEntries(versions.mine));
  const kept = joinedEntries(versions.theirs).filter((entry) => mine.has(entry) || !base.has(entry));
  return [...new Set([...kept, ...[...mine].filter((entry) => !base.has(entry))])].join() || undefined;
}

function merge(shape: Shape, versions: Versions, place: Place, run: Run): unknown {
  const { base, mine, theirs } = versions;
  if (shape.meta.serverOwned || shape.meta.volatile || sameEssence(shape, base, mine)) return theirs;

  const theyChanged = !sameEssence(shape, base, theirs);
  const whole = theyChanged && hasEntries(shape) && entriesCollide(versions, (value) => entriesOf(shape, value));

  if (shape.kind === 'list' && !whole) return mergeList(shape, versions, place, run);
  if (shape.kind === 'group' && !whole && base !== undefined && mine !== undefined && theirs !== undefined) {
    const merged = [...shape.fields].map(([name, inner]): [string, unknown] => {
      const values = { base: fieldsOf(base)[name], mine: fieldsOf(mine)[name], theirs: fieldsOf(theirs)[name] };
      const label = inner.kind === 'list' && !hasEntries(inner) ? undefined : inner.label;
      return [name, merge(inner, values, within(place, name, label), run)];
    });
    return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
  }

  if (!theyChanged) return mine;
  if (sameEssence(shape, mine, theirs, true)) return theirs;
  const both = mergeJoined(shape, versions);
  if (both !== undefined) return both;

  const removal = mine === undefined ? 'you-removed' : theirs === undefined ? 'they-removed' : undefined;
  const kind = (shape.kind === 'group' && removal) || 'changed';
  const sides = { mine: say(shape, mine, base, run), theirs: say(shape, theirs, base, run) };
  return contest(run, place, { kind, ...sides }) ? mine : theirs;
}

/** Pairs my additions with theirs: those that say the same, as when my own write landed late, or that have one key. */
function twinsAmong(shape: ListShape, additions: readonly [index: number, item: unknown][]): (item: unknown) => number {
  const contentOf = (item: unknown): string => JSON.stringify(essence(shape.item, item, true));
  const free = new Map(additions.map(([index, item]) => [index, { key: keyOf(shape, item), text: contentOf(item) }]));

  return (item) => {
    const [key, text] = [hasLastingKey(shape) ? keyOf(shape, item) : undefined, contentOf(item)];
    for (const [index, other] of free) {
      if (other.text !== text && (key === undefined || other.key !== key)) continue;
      free.delete(index);
      return index;
    }
    return -1;
  };
}

function mergeList(shape: ListShape, versions: Versions, place: Place, run: Run): unknown[] {
  const base = unlockedItems(shape, versions.base);
  const mine = unlockedItems(shape, versions.mine);
  const theirs = unlockedItems(shape, versions.theirs);
  const myOrigins = lineage(shape, base, mine, true);
  const theirOrigins = lineage(shape, base, theirs, false);
  const theirIndexOf = new Map(theirOrigins.map((origin, index) => [origin, index]));
  const myMoves = movedOrigins(shape, myOrigins);
  const theirMoves = movedOrigins(shape, theirOrigins);
  const stillMine = new Set(myOrigins);
  const twinOf = twinsAmong(
    shape,
    [...theirs.entries()].filter(([index]) => theirOrigins[index] === -1),
  );

  // Their list is the frame. What I added or moved goes after the nearest item that neither side moved or removed.
  const isAnchor = (origin: number): boolean =>
    origin !== -1 && stillMine.has(origin) && !myMoves.has(origin) && !theirMoves.has(origin);
  const frame = new Map<number, unknown>();
  const followers = new Map<number, unknown[]>();
  let anchor = -1;

  const follow = (item: unknown): void => void (followers.get(anchor)?.push(item) ?? followers.set(anchor, [item]));
  const placeOf = (step: string | number, item: unknown, index: number): Place =>
    within(place, step, shape.item.kind === 'group' ? itemTitle(shape, item, index + 1, run.names) : String(item));

  mine.forEach((item, index) => {
    const origin = myOrigins[index] ?? -1;
    const here = placeOf(origin === -1 ? `+${index}` : origin, item, index);
    const theirIndex = origin === -1 ? twinOf(item) : (theirIndexOf.get(origin) ?? -1);

    if (theirIndex === -1) {
      if (origin === -1) return follow(item);
      if (sameEssence(shape.item, base[origin], item)) return;
      const edits = say(shape.item, item, base[origin], run);
      if (contest(run, here, { kind: 'they-removed', mine: edits, theirs: 'none' })) follow(item);
      return;
    }

    const merged = merge(shape.item, { base: base[origin], mine: item, theirs: theirs[theirIndex] }, here, run);
    let goesMyWay = myMoves.has(origin);
    if (goesMyWay && theirMoves.has(origin)) {
      const theirAnchor = theirOrigins.findLastIndex((other, at) => at < theirIndex && isAnchor(other));
      const sides = { mine: `position ${index + 1}`, theirs: `position ${theirIndex + 1}` };
      goesMyWay = theirAnchor !== anchor && contest(run, within(here, '@'), { kind: 'moved', ...sides });
    }

    if (goesMyWay) return follow(merged);
    frame.set(theirIndex, merged);
    if (isAnchor(origin)) anchor = theirIndex;
  });

  const result = [...(followers.get(-1) ?? [])];
  theirs.forEach((item, index) => {
    const origin = theirOrigins[index] ?? -1;
    if (frame.has(index)) result.push(frame.get(index));
    else if (origin === -1) result.push(item);
    else if (!stillMine.has(origin) && !sameEssence(shape.item, base[origin], item)) {
      const edits = say(shape.item, item, base[origin], run);
      if (!contest(run, placeOf(origin, item, index), { kind: 'you-removed', mine: 'none', theirs: edits }))
        result.push(item);
    }
    for (const follower of followers.get(index) ?? []) result.push(follower);
  });

  return withLockedItems(shape, itemsOf(versions.theirs), result);
}

function movedOrigins(shape: ListShape, origins: readonly number[]): Set<number | undefined> {
  return new Set(shape.list.ordered ? [...movedItems(origins)].map((index) => origins[index]) : []);
}

/** Puts the generated items of `source` around `items`: leading ones first, and the others last. */
export function withLockedItems<Item>(shape: ListShape, source: readonly Item[], items: readonly Item[]): Item[] {
  const trails = (item: unknown): boolean => shape.list.trailing?.(item) ?? false;
  const locked = source.filter((item) => isLocked(shape, item));
  return [...locked.filter((item) => !trails(item)), ...items, ...locked.filter(trails)];
}
