import * as z from 'zod';

import { fieldMeta, type FieldMeta, type ListMeta } from './fields.ts';

interface BaseShape {
  meta: FieldMeta;
  optional: boolean;
  label: string;
}

export interface ScalarShape extends BaseShape {
  kind: 'text' | 'number' | 'boolean';
}

export interface SecretShape extends BaseShape {
  kind: 'secret';
}

export interface GroupShape extends BaseShape {
  kind: 'group';
  fields: ReadonlyMap<string, Shape>;
}

export interface ListShape extends BaseShape {
  kind: 'list';
  item: Shape;
  list: ListMeta;
}

/** A schema reduced to what the codec, the difference and the forms walk over. */
export type Shape = ScalarShape | SecretShape | GroupShape | ListShape;

const shapes = new WeakMap<z.ZodType, Shape>();

export function shapeOf(schema: z.ZodType): Shape {
  let shape = shapes.get(schema);
  if (!shape) {
    shape = compile(schema, '');
    shapes.set(schema, shape);
  }
  return shape;
}

/** The shape of the field at `path`, which must exist. */
export function shapeAt(shape: Shape, path: readonly (string | number)[]): Shape {
  return path.reduce((outer: Shape, step) => {
    const inner = outer.kind === 'list' ? outer.item : outer.kind === 'group' && outer.fields.get(String(step));
    if (!inner) throw new Error(`The schema has no field "${path.join('.')}".`);
    return inner;
  }, shape);
}

export function holdsSecret(shape: Shape): boolean {
  if (shape.kind === 'list') return holdsSecret(shape.item);
  return shape.kind === 'group' ? [...shape.fields.values()].some(holdsSecret) : shape.kind === 'secret';
}

export function capitalise(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function inWords(name: string): string {
  const words = name.replaceAll(/([a-z0-9])([A-Z])/g, '$1 $2').toLowerCase();
  return capitalise(
    words.replaceAll(/\b(ip|dns|dhcp|mtu|mac|url|uri|ssl|tcp|icmp|vm|ha)\b/g, (word) => word.toUpperCase()),
  );
}

function compile(outer: z.core.$ZodType, name: string): Shape {
  const optional = outer instanceof z.ZodOptional;
  const schema = optional ? outer.unwrap() : outer;
  const meta = { ...fieldMeta.get(schema)?.meta, ...fieldMeta.get(outer)?.meta };
  const base = { meta, optional, label: meta.label ?? inWords(name) };

  if (meta.secret) return { ...base, kind: 'secret' };
  if (schema instanceof z.ZodString) return { ...base, kind: 'text' };
  if (schema instanceof z.ZodNumber) return { ...base, kind: 'number' };
  if (schema instanceof z.ZodBoolean) return { ...base, kind: 'boolean' };

  if (schema instanceof z.ZodObject) {
    const entries = Object.entries<z.ZodType>(schema.shape);
    return { ...base, kind: 'group', fields: new Map(entries.map(([key, inner]) => [key, compile(inner, key)])) };
  }

  if (schema instanceof z.ZodArray) {
    const list = meta.list ?? {};
    const item = compile(schema.element, name);
    // Matching such items by position could hand one item's secret to its neighbour.
    if (!list.key && holdsSecret(item)) throw new Error(`The list "${name}" holds secrets, so it needs a key.`);
    return { ...base, kind: 'list', item, list };
  }

  throw new Error(`The field "${name}" has a type that has no XML form.`);
}
