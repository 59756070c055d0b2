/** Where a field lives among its parent's children. Reading and writing share it, so that they cannot disagree. */
import type { ReplyLayout } from '@parapet/model/resource';
import type { ListShape, Shape } from '@parapet/model/schema/shape';

import type { XmlElement } from '../xml/element.ts';

/** The elements between the root that a reply has and its data. */
export function pathBelow(rootName: string, { root, within = [] }: Partial<ReplyLayout>): readonly string[] {
  return rootName === [root].flat()[0] ? within : within.slice(within.indexOf(rootName) + 1);
}

export function elementNames(shape: Shape, fieldName: string): readonly string[] {
  return shape.meta.elements ?? [fieldName];
}

export function findElement(parent: XmlElement | undefined, shape: Shape, fieldName: string): XmlElement | undefined {
  const names = shape.meta.elements;
  return parent?.children.find(({ name }) => (names ? names.includes(name) : name === fieldName));
}

export function isWrapped({ list }: ListShape): boolean {
  return list.item !== undefined || list.variants !== undefined;
}

export function itemNames(shape: ListShape, fieldName: string): readonly string[] {
  const { item, variants } = shape.list;
  if (variants) return Object.values(variants.elements).flat();
  return item === undefined ? elementNames(shape, fieldName) : [item].flat();
}

/** The elements of a list's items in their container: the wrapper if there is one, else the parent. */
export function itemElements(container: XmlElement | undefined, shape: ListShape, fieldName: string): XmlElement[] {
  const names = itemNames(shape, fieldName);
  const scalar = shape.item.kind !== 'group';
  return container?.children.filter(({ name, text }) => names.includes(name) && !(scalar && text === '')) ?? [];
}

export function isMask(text: string): boolean {
  return /^\*+$/.test(text);
}
