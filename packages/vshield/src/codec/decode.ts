import { createHash } from 'node:crypto';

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

/** Reads an element as the shape says. It never fails: what is unknown is passed over, and what is missing is empty. */
export function decode(shape: Shape, source: XmlElement | undefined): Decoded {
  const secrets: string[] = [];
  const data = shape.kind === 'list' ? decodeItems(shape, source, '', secrets) : decodeValue(shape, source, secrets);
  if (holdsSecret(shape)) markHiddenSecrets(shape, data, fieldsOf(data));
  return { data, secrets };
}

function decodeValue(shape: Shape, source: XmlElement | undefined, secrets: string[]): unknown {
  if (!source) return emptyValue(shape);
  if (shape.kind === 'group') return decodeGroup(shape, source, secrets);
  if (shape.kind !== 'secret') return decodeScalar(shape, source.text);

  if (source.text === '') return emptyValue(shape);
  secrets.push(source.text);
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

function decodeGroup(shape: GroupShape, source: XmlElement, secrets: string[]): Fields {
  const fields: Fields = {};

  for (const [name, inner] of shape.fields) {
    let value: unknown;
    if (inner.meta.handle) continue;
    else if (inner.meta.attribute) value = decodeScalar(inner, source.attributes?.[name]);
    else if (inner.meta.innerText) value = decodeScalar(inner, source.text);
    else if (inner.kind !== 'list') value = decodeValue(inner, findElement(source, inner, name), secrets);
    else value = decodeItems(inner, isWrapped(inner) ? findElement(source, inner, name) : source, name, secrets);

    if (value !== undefined) fields[name] = value;
  }
  return fields;
}

function decodeItems(shape: ListShape, container: XmlElement | undefined, name: string, secrets: string[]): unknown[] {
  const { variants, key } = shape.list;

  const items = itemElements(container, shape, name).map((source) => {
    const item = decodeValue(shape.item, source, secrets);
    if (variants && isFields(item)) {
      item[variants.field] = Object.entries(variants.elements).find(([, names]) => names.includes(source.name))?.[0];
    }
    return item;
  });

  if (key && shape.item.kind === 'group' && shape.item.fields.get(key)?.meta.handle) addHandles(shape, key, items);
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
