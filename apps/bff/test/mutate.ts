/** Seeded edits of any value that has a shape. They are plausible, and `repair` makes most of them valid. */
import { setImmediate } from 'node:timers/promises';

import { emptyValue } from '@parapet/model/schema/complete';
import { shapeAt } from '@parapet/model/schema/shape';
import { parsePath, valueAt, withValueAt } from '@parapet/model/schema/values';

export const SECRET = { isSet: true, value: 'Seeded-key-41!' };

const isEditable = ({ meta }) => !meta.serverOwned && !meta.volatile;
const between = (random, low, high) => low + Math.floor(random.next() * (high - low + 1));

/** A value of some kind that fields take. Validation says whether it is the right kind. */
function anyText(random) {
  const [n, port] = [between(random, 20, 200), between(random, 2000, 9000)];
  return random.pick([
    `word${port}`,
    `10.77.0.${n}`,
    `10.78.${n}.0/24`,
    `10.77.${n}.10-10.77.${n}.20`,
    `${port}`,
    `10.77.0.${n}:${port}`,
    `255.255.255.0`,
    `00:50:56:aa:bb:${between(random, 10, 99)}`,
    `https://host${n}.example.com`,
  ]);
}

function otherText(shape, value, { random, references }, path) {
  if (shape.meta.reference) return random.pick(references(path)) ?? value;
  if (value && shape.meta.mono && random.next() < 0.7) {
    const near = value.replace(/\d+(?=(\.0\/\d+)?\D*$)/, (number) => Number(number) + between(random, 1, 9));
    if (near !== value) return random.next() < 0.2 && value.includes(',') ? `${value},${near.split(',').at(-1)}` : near;
  }
  return shape.meta.mono || random.next() < 0.5 ? anyText(random) : `Word${between(random, 1, 9999)}`;
}

/** A copy as a person would make it, without what the manager gave the original. */
function copyOf(shape, value) {
  if (value === undefined) return undefined;
  if (shape.kind === 'secret') return value.isSet ? SECRET : value;
  if (shape.kind === 'list') return value.map((item) => copyOf(shape.item, item));
  if (shape.kind !== 'group') return value;
  const own = [...shape.fields].filter(([name, inner]) => isEditable(inner) && !inner.meta.generated?.(value[name]));
  return Object.fromEntries(own.map(([name, inner]) => [name, copyOf(inner, value[name])]));
}

/** A copy of one of `others`, or else what an empty form starts with. */
export function newItem(shape, others, source, path = []) {
  const model = source.random.pick(others.filter((item) => item.precedence !== 'default'));
  if (shape.kind !== 'group') return another(shape, model, source, path);
  if (model && source.random.next() < 0.8) return copyOf(shape, model);
  return emptyValue({ ...shape, optional: false });
}

function anotherList(shape, items, source, path) {
  const { random } = source;
  const at = between(random, 0, items.length - 1);
  const choice = random.next();
  if (items.length > 1 && shape.list.ordered && choice < 0.3)
    return items.toSpliced(at, 1).toSpliced(between(random, 0, items.length - 1), 0, items[at]);
  if (items.length > 0 && choice > 0.65) return items.toSpliced(at, 1);

  const item = newItem(shape.item, items, source, path);
  if (items.includes(item) || item === undefined) return items;
  return items.toSpliced(shape.list.ordered ? Math.max(at, 0) : items.length, 0, item);
}

function another(shape, value, source, path) {
  const { random } = source;
  if (shape.optional && value !== undefined && (shape.kind === 'group' || random.next() < 0.25)) return undefined;
  if (shape.meta.choices) return random.pick(Object.keys(shape.meta.choices).filter((choice) => choice !== value));

  switch (shape.kind) {
    case 'boolean':
      return !value;
    case 'number':
      return random.pick([
        (value ?? 1) + 1,
        between(random, 0, 9),
        between(random, 1000, 1500),
        between(random, 6000, 9000),
      ]);
    case 'secret':
      return SECRET;
    case 'list':
      return anotherList(shape, value ?? [], source, path);
    case 'group':
      return value ?? emptyValue({ ...shape, optional: false });
    default:
      return otherText(shape, value, source, path);
  }
}

/** The path of everything in `value` that can be edited. */
function places(shape, value, path) {
  if (!isEditable(shape)) return [];
  if (shape.kind === 'list')
    return [path, ...(value ?? []).flatMap((item, index) => places(shape.item, item, [...path, index]))];
  if (shape.kind !== 'group') return [path];

  const inside = value && [...shape.fields].flatMap(([name, inner]) => places(inner, value[name], [...path, name]));
  return [...(shape.optional ? [path] : []), ...(inside ?? [])];
}

const changedAt = (root, data, path, source) =>
  withValueAt(data, path, another(shapeAt(root, path), valueAt(data, path), source, path));

/** Flips a switch, changes a value, or adds, moves or removes an item. A long list counts no more than a short one. */
export function mutate(root, data, source) {
  const { random } = source;
  const all = places(root, data, []);
  const kindOf = (path) => path.filter((step) => typeof step === 'string').join();
  const lists = all.filter((path) => shapeAt(root, path).item?.kind === 'group');
  const kind = random.pick([...new Set((lists.length > 0 && random.next() < 0.3 ? lists : all).map(kindOf))]);
  return changedAt(root, data, random.pick(all.filter((path) => kindOf(path) === kind)), source);
}

/** Types something else into each field that `errorsOf` marks, until none is left. Nothing, if that does not end. */
export async function repair(root, data, source, errorsOf) {
  for (let tries = 0; tries < 40; tries++) {
    // The simulator runs in this process, and has to go on answering.
    await setImmediate();
    const errors = errorsOf(data);
    if (errors.length === 0) return data;
    const paths = errors.map(({ path }) => parsePath(path));
    if (paths.some((path) => path.length === 0)) return undefined;
    data = changedAt(root, data, source.random.pick(paths), source);
  }
  return undefined;
}
