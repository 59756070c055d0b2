import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';

import { emptyValue } from '@parapet/model/schema/complete';
import { essence } from '@parapet/model/schema/match';
import { holdsSecret, type GroupShape, type ListShape, type Shape } from '@parapet/model/schema/shape';
import { fieldsOf, isFields, itemsOf, type Fields } from '@parapet/model/schema/values';

import type { XmlElement } from '../xml/element.ts';
import { findElement, isWrapped, itemElements } from './layout.ts';

export interface Decoded {
  data: unknown;
  /** The secrets as the manager sent them, masks included. They go no further than the BFF. */
  secrets: string[];
}

/** Items of a long list that are decoded between turns of the event loop. */
const BATCH = 1000;

interface Decoding {
  secrets: string[];
  /** Where given, long lists start empty, and the work that fills them is put here. */
  later?: (() => void)[] | undefined;
}

function begin(shape: Shape, source: XmlElement | undefined, later?: Decoding['later']): Decoded {
  const decoding: Decoding = { secrets: [], later };
  const data = shape.kind === 'list' ? decodeItems(shape, source, '', decoding) : decodeValue(shape, source, decoding);
  return { data, secrets: decoding.secrets };
}

function finish(shape: Shape, decoded: Decoded): Decoded {
  if (holdsSecret(shape)) markHiddenSecrets(shape, decoded.data, fieldsOf(decoded.data));
  return decoded;
}

/** Reads an element as the shape says. It never fails: what is unknown is passed over, and what is missing is empty. */
export function decode(shape: Shape, source: XmlElement | undefined): Decoded {
  return finish(shape, begin(shape, source));
}

/** The same result, without holding up other users for a huge reply. */
export async function decodeInTurns(shape: Shape, source: XmlElement | undefined): Promise<Decoded> {
  const later: (() => void)[] = [];
  const decoded = begin(shape, source, later);
  for (const batch of later) {
    await nextTurn();
    batch();
  }
  return finish(shape, decoded);
}

function decodeValue(shape: Shape, source: XmlElement | undefined, decoding: Decoding): unknown {
  if (!source) return emptyValue(shape);
  if (shape.kind === 'group') return decodeGroup(shape, source, decoding);
  if (shape.kind !== 'secret') return decodeScalar(shape, source.text);

  if (source.text === '') return emptyValue(shape);
  decoding.secrets.push(source.text);
  return { isSet: true };
}

export function decodeScalar(shape: Shape, text: string | undefined): unknown {
  if (text === undefined || text === '') return emptyValue(shape);

  if (shape.kind === 'number') {
    const isNumber = /^\s*[-+]?\d*\.?\d+(e[-+]?\d+)?\s*$/i.test(text) && Number.isFinite(Number(text));
    return isNumber ? Number(text) : emptyValue(shape);
  }
  if (shape.kind === 'boolean') {
    const word = text.trim().toLowerCase();
    return word === 'true' || word === '1' || (word === 'false' || word === '0' ? false : emptyValue(shape));
  }

  // The guide and the managers disagree about the case of enumerated values.
  const { choices } = shape.meta;
  if (!choices || Object.hasOwn(choices, text)) return text;
  return Object.keys(choices).find((known) => known.toLowerCase() === text.trim().toLowerCase()) ?? text;
}

function decodeGroup(shape: GroupShape, source: XmlElement, decoding: Decoding): Fields {
  const fields: Fields = {};

  for (const [name, inner] of shape.fields) {
    let value: unknown;
    if (inner.meta.handle) continue;
    else if (inner.meta.attribute) value = decodeScalar(inner, source.attributes?.[name]);
    else if (inner.meta.innerText) value = decodeScalar(inner, source.text);
    else if (inner.kind !== 'list') value = decodeValue(inner, findElement(source, inner, name), decoding);
    else value = decodeItems(inner, isWrapped(inner) ? findElement(source, inner, name) : source, name, decoding);

    if (value !== undefined) fields[name] = value;
  }
  return fields;
}

function decodeItems(shape: ListShape, container: XmlElement | undefined, name: string, decoding: Decoding): unknown[] {
  const { variants, key } = shape.list;

  const hasHandles = key && shape.item.kind === 'group' && shape.item.fields.get(key)?.meta.handle;
  const within = hasHandles ? { secrets: decoding.secrets } : decoding;
  const sources = itemElements(container, shape, name);
  const decodeItem = (source: XmlElement): unknown => {
    const item = decodeValue(shape.item, source, within);
    if (variants && isFields(item)) {
      item[variants.field] = Object.entries(variants.elements).find(([, names]) => names.includes(source.name))?.[0];
    }
    return item;
  };

  // Secrets are listed in the document's order, and a handle is a digest of its whole item, so neither can wait.
  if (decoding.later && sources.length > BATCH && !hasHandles && !holdsSecret(shape)) {
    const filled: unknown[] = [];
    for (let start = 0; start < sources.length; start += BATCH)
      decoding.later.push(() => filled.push(...sources.slice(start, start + BATCH).map(decodeItem)));
    return filled;
  }

  const items = sources.map(decodeItem);
  if (hasHandles) addHandles(shape, key, items);
  return items;
}

/** A handle is a digest of what the item shows, so it never points at a neighbour after someone else reorders them. */
function addHandles(shape: ListShape, key: string, items: unknown[]): void {
  const seen = new Map<string, number>();

  for (const item of items) {
    const digest = createHash('sha256')
      .update(JSON.stringify(essence(shape.item, item, true)))
      .digest('hex')
      .slice(0, 12);
    const twins = seen.get(digest) ?? 0;
    seen.set(digest, twins + 1);
    fieldsOf(item)[key] = twins === 0 ? digest : `${digest}-${twins}`;
  }
}

function markHiddenSecrets(shape: Shape, value: unknown, outer: Fields): void {
  const root = shape.meta.ownRoot ? fieldsOf(value) : outer;
  if (shape.kind === 'list') for (const item of itemsOf(value)) markHiddenSecrets(shape.item, item, root);
  if (shape.kind !== 'group' || !isFields(value)) return;

  for (const [name, inner] of shape.fields) {
    if (inner.meta.secret?.hiddenWhen?.(value, root)) value[name] = { isSet: true };
    else markHiddenSecrets(inner, value[name], root);
  }
}
