import type * as z from 'zod';

import { typingFor } from '../typed/typing.ts';
import { isLocked, matchItems } from './match.ts';
import { shapeAt, shapeOf, type Shape } from './shape.ts';
import { fieldsOf, isFields, itemsOf, parsePath, sameValue, valueAt, type Path } from './values.ts';

export interface FieldError {
  /** Dotted, from the root of the data: `firewallRules.3.name`. */
  path: string;
  message: string;
}

/** Checks that span fields, or that need other resources. */
export type CrossCheck<Data> = (data: Data) => FieldError[];

// oxlint-disable-next-line no-control-regex -- these are the characters that XML 1.0 cannot carry
const NOT_IN_XML = /[\u0000-\u0008\u000B\u000C\u000E-\u001F\uFFFE\uFFFF]|\p{Surrogate}/u;

const TYPE_NAMES = {
  text: 'text',
  number: 'a number',
  boolean: 'true or false',
  secret: 'an object such as { "value": "..." }',
  group: 'an object',
  list: 'a list',
};

/**
 * What is wrong with `data`, a completed input, that was not already wrong with `stored`.
 * A value that the manager holds never blocks an unrelated edit.
 */
export function validate<Data>(
  schema: z.ZodType<Data>,
  data: Data,
  stored: Data | undefined,
  crossCheck?: CrossCheck<Data>,
): FieldError[] {
  const shape = shapeOf(schema);

  const errorsOf = (value: Data): FieldError[] => [
    ...contentErrors(shape, value),
    ...schemaErrors(schema, value),
    ...(crossCheck?.(value) ?? []),
  ];

  const errors = errorsOf(data);
  const inherited = new Set(errors.length > 0 && stored !== undefined ? errorsOf(stored).map(signature) : []);
  const storedPath = pathMapper(shape, stored, data);
  const seen = new Set<string>();

  return errors.filter((error) => {
    const path = parsePath(error.path);
    const before = storedPath(path);
    if (before === 'locked') return false;

    const alreadyWrong =
      before !== undefined &&
      inherited.has(signature({ path: before.join('.'), message: error.message })) &&
      (sameValue(valueAt(stored, before), valueAt(data, path)) || isJoined(shape, data, path));
    if (alreadyWrong || seen.has(error.path)) return false;

    seen.add(error.path);
    return true;
  });
}

/** Each message about a joined value is about one entry, so one that was there before is about a stored entry. */
function isJoined(root: Shape, data: unknown, path: Path): boolean {
  if (typeof valueAt(data, path) !== 'string') return false;
  return typingFor(shapeAt(root, path).meta.typed, fieldsOf(valueAt(data, path.slice(0, -1))))?.joined ?? false;
}

/** Calls `visit` for each value that is not inside a generated item. */
function walk(
  shape: Shape,
  value: unknown,
  path: Path,
  visit: (shape: Shape, value: unknown, path: Path) => void,
): void {
  visit(shape, value, path);

  if (shape.kind === 'group' && isFields(value)) {
    for (const [name, inner] of shape.fields) walk(inner, value[name], [...path, name], visit);
  } else if (shape.kind === 'list') {
    itemsOf(value).forEach((item, index) => {
      if (!isLocked(shape, fieldsOf(item))) walk(shape.item, item, [...path, index], visit);
    });
  }
}

/** Values of the wrong type and unknown fields. Input from outside passes this before anything else looks at it. */
export function typeErrors(root: Shape, data: unknown): FieldError[] {
  const errors: FieldError[] = [];

  walk(root, data, [], (shape, value, path) => {
    if (value === undefined || (value === null && shape.optional)) return;
    if (!hasType(shape, value)) {
      errors.push({ path: path.join('.'), message: `Expected ${TYPE_NAMES[shape.kind]}.` });
    } else if (shape.kind === 'group') {
      for (const name of Object.keys(fieldsOf(value))) {
        if (!shape.fields.has(name))
          errors.push({ path: [...path, name].join('.'), message: 'There is no such field.' });
      }
    }
  });
  return errors;
}

function hasType(shape: Shape, value: unknown): boolean {
  if (shape.kind === 'list') return Array.isArray(value);
  if (shape.kind === 'group') return isFields(value);
  if (shape.kind === 'secret') {
    const types: Record<string, string> = { isSet: 'boolean', value: 'string' };
    return isFields(value) && Object.entries(value).every(([name, part]) => typeof part === types[name]);
  }
  return typeof value === (shape.kind === 'text' ? 'string' : shape.kind);
}

function contentErrors(root: Shape, data: unknown): FieldError[] {
  const errors: FieldError[] = [];

  walk(root, data, [], (shape, value, path) => {
    const refuse = (message: string): void => void errors.push({ path: path.join('.'), message });
    const written = shape.kind === 'secret' ? fieldsOf(value).value : value;

    if (isRequired(shape) && isMissing(shape, value)) refuse('This is required.');
    else if (typeof written === 'string' && NOT_IN_XML.test(written)) refuse('Remove the control character.');
  });
  return errors;
}

function isMissing(shape: Shape, value: unknown): boolean {
  if (shape.kind === 'secret') return fieldsOf(value).isSet !== true;
  if (shape.kind === 'list') return itemsOf(value).length === 0;
  return value === undefined || (typeof value === 'string' && value.trim() === '');
}

function schemaErrors(schema: z.ZodType, data: unknown): FieldError[] {
  return (schema.safeParse(data).error?.issues ?? []).map(({ path, message }) => ({ path: path.join('.'), message }));
}

function signature({ path, message }: FieldError): string {
  return `${path}\n${message}`;
}

/** Finds where a path into `data` was in `stored`, following items that have moved. */
function pathMapper(root: Shape, stored: unknown, data: unknown): (path: Path) => Path | 'locked' | undefined {
  const matchesByList = new Map<unknown, number[]>();

  return (path) => {
    const mapped: (string | number)[] = [];
    let shape: Shape | undefined = root;
    let before = stored;
    let after = data;

    for (const step of path) {
      let storedStep = step;
      if (shape?.kind === 'list' && typeof step === 'number') {
        if (isLocked(shape, fieldsOf(itemsOf(after)[step]))) return 'locked';
        const matches = matchesByList.get(after) ?? matchItems(shape, itemsOf(before), itemsOf(after));
        matchesByList.set(after, matches);
        storedStep = matches[step] ?? -1;
        if (storedStep === -1 && shape.item.kind === 'text' && isJoined(root, data, path)) storedStep = step;
        if (storedStep === -1) return undefined;
        shape = shape.item;
      } else {
        shape = shape?.kind === 'group' ? shape.fields.get(String(step)) : undefined;
      }
      mapped.push(storedStep);
      before = valueAt(before, [storedStep]);
      after = valueAt(after, [step]);
    }
    return mapped;
  };
}

export function isRequired({ kind, optional, meta }: Shape): boolean {
  return meta.required ?? (kind === 'text' && !optional && !meta.serverOwned);
}
