import * as z from 'zod';

import { hiddenCharacters } from '../typed/cautions.ts';
import { INVISIBLE, plain } from '../typed/characters.ts';
import { isAny, refuse, type Reader } from '../typed/reading.ts';
import { problemsOf, type DeclaredTyping, type Typing } from '../typed/typing.ts';
import type { Fields } from './values.ts';

/** What a declaration says about a field beyond its type. */
export interface FieldMeta {
  /** The name people see. By default the field's name, in words. */
  label?: string;
  /** Help under the input, and the description in the OpenAPI document. */
  help?: string;
  unit?: string;
  /** Show in monospace: addresses, ports, keys. */
  mono?: boolean;
  /** The value is the id of something else, so differences show its name. */
  reference?: boolean;
  /** A group or a list of groups that differences show as one value, with the word for when it is empty. */
  oneValue?: { empty?: string };
  /** A list, or text joined by commas, that the manager may give back in any order. Only its entries are compared. */
  set?: boolean;

  /** How typed and pasted text becomes the value, in forms and in the write path alike. */
  typed?: DeclaredTyping;
  /** A warning about text that is sent exactly as it is given, such as a key. */
  caution?: ((text: string) => string | undefined) | undefined;

  /** XML names to accept, when the field's own is not the only one. The first is written. */
  elements?: readonly string[];
  /** The name to write, even where the element was read under another of its names. */
  writeAs?: string;
  attribute?: boolean;
  /** The field is the text of its parent element. */
  innerText?: boolean;
  /** The value when the manager leaves the field out. */
  absent?: boolean | number | string;
  /** Left out, it is given a value that the manager works out, so it is never "none". */
  defaulted?: boolean;
  /** The field may be missing in a reply, but a user has to give it. */
  required?: boolean;
  /** An empty element means something here, so it is written. */
  keepEmpty?: boolean;

  /** Only the manager sets it. Input is ignored, and it goes back as it came. */
  serverOwned?: boolean;
  /** It moves without anyone editing it, so it never counts as a change or a conflict. */
  volatile?: boolean;
  /** Recognises a value that the manager made up, which a new item must not carry. */
  generated?: (value: unknown) => boolean;
  /** What to send for a server-owned field of a new item. */
  whenNew?: string;
  /** Send one more than was read. */
  increment?: boolean;
  /** Leave the field out of a write. */
  omit?: boolean | ((parent: Fields) => boolean);
  /** Made up by Parapet to tell apart items that have no id. Never in the XML. */
  handle?: boolean;
  /** The group is also a document of its own, so it is the `root` of the secrets inside it. */
  ownRoot?: boolean;

  choices?: Readonly<Record<string, string>>;
  secret?: SecretMeta;
  list?: ListMeta;
}

export interface SecretMeta {
  /** No read says even whether it is set, and a write without it keeps it. */
  writeOnly?: boolean;
  /** Sibling fields by which the manager finds a masked secret again. Changing one needs the secret. */
  boundTo?: readonly string[];
  /** True where the manager holds a secret that it never shows, and would erase it on a write. */
  hiddenWhen?: (parent: Fields, root: Fields) => boolean;
}

export interface ListMeta<Item = unknown> {
  /** The element of each item, inside a wrapper named after the field. Without it the field itself repeats. */
  item?: string | readonly string[];
  /** For lists of mixed elements: the item's field that names its element, and the XML names of each value. */
  variants?: { field: string; elements: Readonly<Record<string, readonly string[]>> };
  /** The field that identifies an item. */
  key?: string;
  /** The key is a place, such as the first of a pair, so it means the same in every document. */
  slots?: boolean;
  /** Order carries meaning, so a move is a change. */
  ordered?: boolean;
  /** What one item is called, in lower case. */
  noun?: string;
  title?(item: Item): string | undefined;
  /** Items that the manager generates: shown, but never compared or sent back. */
  locked?(item: Item): boolean;
  /** Which of the generated items come after the user's. */
  trailing?(item: Item): boolean;
}

export const fieldMeta = z.registry<{ meta: FieldMeta }>();

/** Attaches metadata to a copy of a schema, on top of what it has. */
export function field<Schema extends z.ZodType>(schema: Schema, meta: FieldMeta): Schema {
  const copy = schema.clone();
  fieldMeta.add(copy, { meta: { ...fieldMeta.get(schema)?.meta, ...meta } });
  return copy;
}

export function text(meta: FieldMeta = {}, maxLength = 255): z.ZodString {
  return field(z.string().max(maxLength, `Use at most ${maxLength} characters.`), meta);
}

/** Text that is valid if its reader takes it. */
export function typedField(typed: Typing, meta: FieldMeta = {}): z.ZodString {
  const schema = z.string().superRefine((value, context) => {
    for (const message of value === '' ? [] : problemsOf(typed, value)) context.addIssue({ code: 'custom', message });
  });
  return field(schema, { mono: true, typed, set: typed.joined, ...meta });
}

/**
 * Text in a set format. `problem` says what is wrong with a value, or nothing. Text that has a problem gets a second
 * chance in the spelling that `respell` gives it.
 */
export function formatted(
  problem: (value: string) => string | undefined,
  meta: FieldMeta = {},
  respell: (typed: string) => string | undefined = plain,
): z.ZodString {
  const read: Reader = (typed) => {
    if (!problem(typed)) return { value: typed };
    const value = respell(typed) || plain(typed) || typed;
    const message = problem(value);
    if (!message) return { value };
    return !value.includes('\n') && INVISIBLE.test(value) ? refuse(value, message) : { problem: message };
  };
  return typedField({ read }, meta);
}

export function integer(min: number, max: number, meta: FieldMeta = {}): z.ZodNumber {
  const message = `Enter a whole number from ${min} to ${max}.`;
  const schema = z.number({ error: message }).min(min, message).max(max, message).refine(Number.isInteger, message);
  return field(schema, meta);
}

/** A switch, with the value that the manager assumes when it is left out. */
export function flag(absent: boolean, meta: FieldMeta = {}): z.ZodBoolean {
  return field(z.boolean(), { absent, ...meta });
}

/** One of a few values, given with their labels. A manager may hold others, so the type stays open. */
export function choice(choices: Readonly<Record<string, string>>, meta: FieldMeta = {}): z.ZodString {
  const message = `Choose one of: ${Object.keys(choices).join(', ')}.`;
  const schema = z.string().refine((value) => value === '' || Object.hasOwn(choices, value), message);
  const read: Reader = (value) => ({ value: isAny(value) ? 'any' : value });
  return field(schema, { choices, ...('any' in choices && { typed: { read } }), ...meta });
}

/** Text that only the manager sets, such as an id. */
export function owned(meta: FieldMeta = {}): z.ZodOptional<z.ZodString> {
  return field(z.string().optional(), { serverOwned: true, ...meta });
}

/** A feature's configuration counter. It is echoed, because a manager may refuse a stale one. */
export function version(): z.ZodOptional<z.ZodString> {
  return owned({ volatile: true });
}

/** The key of a list item that has no id of its own. It follows the item through an edit or a move. */
export function handle(): z.ZodOptional<z.ZodString> {
  return owned({ handle: true, help: 'Identifies the item in this version of the document. Send it back unchanged.' });
}

export interface Secret {
  isSet: boolean;
  value?: string | undefined;
}

/** A key or password. Reads give only `isSet`; a write gives `value` to change it, or `isSet: false` to clear it. */
export function secret(meta: FieldMeta = {}, value: z.ZodString = z.string().max(32_768)): z.ZodType<Secret> {
  const schema = z.object({ isSet: z.boolean(), value: value.optional() });
  return field(schema, { secret: {}, caution: hiddenCharacters, ...meta });
}

export function list<Item extends z.ZodType>(
  item: Item,
  listMeta: ListMeta<z.output<Item>> = {},
  meta: FieldMeta = {},
): z.ZodArray<Item> {
  return field(z.array(item), { ...meta, list: listMeta });
}
