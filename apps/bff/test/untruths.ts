/** Holds a review against what the simulator held before and after, with none of the code that wrote the review. */
import { isDeepStrictEqual } from 'node:util';

import { configured, heldName } from './held-data.ts';

const isOwn = ({ meta }) => !meta.serverOwned && !meta.volatile;
const isJoinedSet = ({ kind, meta }) => kind === 'text' && meta.set;
const isEmpty = (value) =>
  value === undefined || value === false || (typeof value === 'object' && Object.values(value).every(isEmpty));

/** The review counts items as they were sent, and the manager may sort those whose order means nothing. */
function inSentOrder({ list }, held, sent) {
  if (list.ordered || !list.key || held.length !== sent.length) return held;
  const twins = sent.map((item) => held.find((other) => other[list.key] === item[list.key]));
  const others = held.filter((item) => !twins.includes(item));
  return twins.map((twin) => twin ?? others.shift());
}

/** The words that have to appear for a value, each as the spellings that would do. None, where the simulator has no name. */
function wordsFor(stack, shape, value) {
  if (value === undefined || !isOwn(shape)) return [];
  if (shape.kind === 'list') return value.flatMap((item) => wordsFor(stack, shape.item, item));
  if (shape.kind === 'group') return [...shape.fields].flatMap(([name, inner]) => wordsFor(stack, inner, value[name]));
  if (shape.kind === 'boolean') return value ? [[shape.label]] : [];
  if (isJoinedSet(shape)) return value.split(',').map((entry) => [entry]);
  if (shape.meta.reference) return heldName(stack, value) ? [[heldName(stack, value), value]] : [];
  return value === 'any' ? [] : [[String(value), shape.meta.choices?.[value] ?? String(value)]];
}

function says(stack, shape, text, value) {
  const { choices, unit, reference, oneValue } = shape.meta;
  if (shape.kind === 'boolean') return text === (value === undefined ? undefined : value ? 'yes' : 'no');
  if (isEmpty(value)) return text === undefined || text === oneValue?.empty;
  if (text === undefined || text === oneValue?.empty) return false;
  if (isJoinedSet(shape)) return isDeepStrictEqual(text.split(',').toSorted(), value.split(',').toSorted());
  if (shape.kind !== 'list' && shape.kind !== 'group' && !reference)
    return text === (choices?.[value] ?? (unit ? `${value} ${unit}` : String(value)));
  if (shape.kind === 'list' && shape.item.kind !== 'group' && !shape.item.meta.reference)
    return isDeepStrictEqual(
      ...[text.split(', '), value.map((item) => shape.item.meta.choices?.[item] ?? item)].map((items) =>
        shape.list.ordered ? items : items.toSorted(),
      ),
    );

  const words = wordsFor(stack, shape, value);
  const negated = words.some(([word]) => word === 'Not');
  const appears = (word) => text.toLowerCase().includes(word.toLowerCase());
  return words.every((spellings) => spellings.some(appears)) && /(^|, )not /.test(text) === negated;
}

/**
 * What the review says that is not so, and what has changed that it does not say. `sent` tells the defaults that the
 * manager filled in from values that were asked for.
 */
export function untruths(stack, root, differences, { before, after, sent }) {
  const found = [];
  const unread = new Set(differences.flatMap((entry) => [entry, ...entry.fields]));
  const take = (matches) => {
    const entry = [...unread].find(matches);
    unread.delete(entry);
    return entry;
  };
  const entryAt = (kind, path) => take((entry) => entry.kind === kind && entry.path === path.join('.'));
  const wrong = (path, what, ...values) => found.push(`${path.join('.')}: ${what} ${JSON.stringify(values)}`);

  const checkValue = (shape, { old, now, asked }, path, entry) => {
    const field = take((part) => entry?.fields.includes(part) && part.path === path.join('.'));
    const whole = entry?.kind === 'added' || entry?.kind === 'removed';

    if (shape.kind === 'secret') {
      // The manager shows some secrets to nobody, so only what was typed says whether one is new.
      const typed = asked?.value !== undefined;
      const lost = old?.isSet && !now?.isSet;
      if (typed !== (field?.after === 'a new secret') || (lost && (!field || field.after)))
        wrong(path, 'the secret is misstated', field, old, now);
    } else if (field) {
      const afterIsTrue = field.after === 'the default' ? asked === undefined : says(stack, shape, field.after, now);
      if (!says(stack, shape, field.before, old) || !afterIsTrue) wrong(path, 'is misstated', field, old, now);
      else if (!whole && field.before === field.after) wrong(path, 'reads as no change', field);
    } else if (isEmpty(old) && isEmpty(now) && !(whole && shape.meta.absent === true)) {
      return;
    } else if (!isDeepStrictEqual(configured(stack, shape, old), configured(stack, shape, now))) {
      const value = old ?? now;
      const filledIn = asked === undefined && old === undefined;
      const goesWithoutSaying =
        whole && (entry.subject.endsWith(`“${value}”`) || (shape.meta.omit && value === shape.meta.absent));
      if (!filledIn && !goesWithoutSaying && !shape.meta.generated?.(value)) wrong(path, 'is not stated', old, now);
    }
  };

  const checkList = (shape, { old = [], now = [], asked = [] }, path) => {
    const own = (items) => [...items.entries()].filter(([, item]) => !shape.list.locked?.(item));
    const placed = (items) => items.map(([index, item], place) => ({ index, item, place: place + 1 }));
    const [olds, nows] = [placed(own(old)), placed(own(inSentOrder(shape, now, asked)))];
    const check = (entry, was, is) => {
      const at = [...path, is ? is.place - 1 : was.index];
      visit(
        shape.item,
        { old: was?.item, now: is?.item, asked: is && asked[is.place - 1] },
        at,
        entry ?? entryAt('changed', at),
      );
      if (entry && shape.list.ordered && (entry.from !== was?.place || entry.to !== is?.place))
        wrong(at, 'is misplaced', entry);
    };

    const stayed = olds.filter((was) => {
      const entry = entryAt('removed', [...path, was.index]);
      if (entry) check(entry, was, undefined);
      return !entry;
    });
    const stays = nows.filter((is) => {
      const [added, moved] = ['added', 'moved'].map((kind) => entryAt(kind, [...path, is.place - 1]));
      if (added) check(added, undefined, is);
      if (moved)
        check(
          undefined,
          ...stayed.splice(
            stayed.findIndex(({ place }) => place === moved.from),
            1,
          ),
          is,
        );
      if (moved && moved.to !== is.place) wrong(path, 'is misplaced', moved);
      return !added && !moved;
    });
    if (stayed.length !== stays.length) return wrong(path, 'has items that came or went unstated', old, now);

    // Where order means nothing, an item may have changed places unstated.
    const identity = ({ item }) => item[shape.list.key] ?? JSON.stringify(configured(stack, shape.item, item));
    const pull = (index) => (index === -1 ? undefined : stayed.splice(index, 1)[0]);
    const twins = stays.map((is) =>
      shape.list.ordered ? undefined : pull(stayed.findIndex((was) => identity(was) === identity(is))),
    );
    stays.forEach((is, index) => check(undefined, twins[index] ?? pull(0), is));
  };

  const visit = (shape, values, path, entry) => {
    const { old, now, asked } = values;
    if (!isOwn(shape)) return;
    if (shape.meta.oneValue || (shape.item ?? shape).kind !== 'group') return checkValue(shape, values, path, entry);
    if (shape.kind === 'list') return checkList(shape, values, path);

    if (shape.optional && shape.meta.keepEmpty) {
      const field = take((part) => entry?.fields.includes(part) && part.path === path.join('.'));
      const word = (value, missingIn) => (entry?.kind === missingIn ? undefined : value ? 'on' : 'off');
      const truth = [word(old, 'added'), word(now, 'removed')];
      if (field ? !isDeepStrictEqual([field.before, field.after], truth) : Boolean(old) !== Boolean(now))
        wrong(path, 'the switch is misstated', field, truth);
    }
    for (const [name, inner] of shape.fields)
      visit(inner, { old: old?.[name], now: now?.[name], asked: asked?.[name] }, [...path, name], entry);
  };

  const kind = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
  visit(root, { old: before, now: after, asked: sent }, [], entryAt(kind, []));
  return [...found, ...[...unread].map((part) => `Stated, and not found: ${JSON.stringify(part)}`)];
}
