import { complete } from '@parapet/model/schema/complete';
import { shapeOf, type Shape } from '@parapet/model/schema/shape';
import { validate, type CrossCheck, type FieldError } from '@parapet/model/schema/validate';
import { parsePath, sameValue, valueAt, withValueAt } from '@parapet/model/schema/values';
import { createContext, use, useState } from 'react';
import type * as z from 'zod';

export interface Form<Data = unknown> {
  shape: Shape;
  values: Data;
  dirty: boolean;
  /** Those to show: at fields that the user has left, or all of them after an attempt to submit. */
  errors: FieldError[];
  set(path: string, value: unknown): void;
  update(change: (values: Data) => Data): void;
  touch(path: string): void;
  /** Shows every error at or under `paths` (by default all), and says whether there were none. */
  check(paths?: readonly string[]): boolean;
  /** Marks fields that the BFF or the manager refused, until their values change. */
  refuse(errors: readonly FieldError[], sent?: Data): void;
}

export interface FormOptions<Data> {
  schema: z.ZodType<Data>;
  initial: Data;
  /** What the manager holds, whose faults do not block an unrelated edit. Missing for something new. */
  stored?: Data | undefined;
  crossCheck?: CrossCheck<Data> | undefined;
}

export function isAtOrUnder(path: string, outer: string): boolean {
  return outer === '' || path === outer || path.startsWith(`${outer}.`);
}

/** A form's state, validated by the same code and declaration as in the BFF. */
export function useForm<Data>(options: FormOptions<Data>): Form<Data>;
export function useForm({ schema, initial, stored, crossCheck }: FormOptions<unknown>): Form {
  const shape = shapeOf(schema);
  const [start] = useState(initial);
  const [values, setValues] = useState(start);
  const [touched, setTouched] = useState<readonly string[]>([]);
  const [refused, setRefused] = useState<{ errors: readonly FieldError[]; values: unknown }>({ errors: [], values });

  const errorsIn = (data: unknown): FieldError[] => validate(schema, complete(shape, data, stored), stored, crossCheck);
  const own = errorsIn(values);
  // What the form can find by itself is shown once, and goes as soon as any field mends it.
  const foreseen = refused.errors.length > 0 ? errorsIn(refused.values) : [];
  const standing = refused.errors.filter(
    ({ path, message }) =>
      sameValue(valueAt(values, parsePath(path)), valueAt(refused.values, parsePath(path))) &&
      !foreseen.some((error) => error.path === path && error.message === message),
  );

  return {
    shape,
    values,
    dirty: !sameValue(values, start),
    errors: [...own.filter(({ path }) => touched.some((outer) => isAtOrUnder(path, outer))), ...standing],
    set: (path, value) => setValues((old: unknown) => withValueAt(old, parsePath(path), value)),
    update: setValues,
    touch: (path) => setTouched((old) => (old.includes(path) ? old : [...old, path])),
    check(paths = ['']) {
      setTouched((old) => [...old, ...paths]);
      return !own.some(({ path }) => paths.some((outer) => isAtOrUnder(path, outer)));
    },
    refuse(errors, sent = values) {
      setRefused({ errors, values: sent });
      setTouched((old) => [...old, ...errors.map(({ path }) => path)]);
    },
  };
}

export interface FormScope {
  form: Form;
  /** What the paths of the fields inside are relative to. */
  prefix: string;
  /** The paths that have a field on screen, so that other errors can be listed apart. */
  fields: Set<string>;
}

export const FormContext = createContext<FormScope | undefined>(undefined);

export function useFormScope(): FormScope {
  const scope = use(FormContext);
  if (!scope) throw new Error('A field needs a form around it.');
  return scope;
}

export function joinPath(...parts: (string | number)[]): string {
  return parts.filter((part) => part !== '').join('.');
}
