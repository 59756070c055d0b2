import { shapeAt, type Shape } from '@parapet/model/schema/shape';
import { fieldsOf, parsePath, valueAt } from '@parapet/model/schema/values';
import { typingFor, type Typing } from '@parapet/model/typed/typing';
import { useLayoutEffect } from 'react';

import { isAtOrUnder, joinPath, useFormScope } from './use-form.ts';

export interface FieldState {
  shape: Shape;
  value: unknown;
  /** How its text is read: for a list, that of its items. */
  typing: Typing | undefined;
  set(value: unknown): void;
  /** Props that every Mantine input takes. */
  input: { label: string; description: string | undefined; error: string | undefined; onBlur(event?: unknown): void };
}

/** Binds a control of any kind to the value at `path` in the form around it. */
export function useField(relativePath: string): FieldState {
  const { form, prefix, fields } = useFormScope();
  const path = joinPath(prefix, relativePath);
  const shape = shapeAt(form.shape, parsePath(path));

  const value = valueAt(form.values, parsePath(path));
  const parent = fieldsOf(valueAt(form.values, parsePath(path).slice(0, -1)));

  useLayoutEffect(() => {
    fields.add(path);
    return () => void fields.delete(path);
  }, [fields, path]);

  return {
    shape,
    value,
    typing: typingFor((shape.kind === 'list' ? shape.item : shape).meta.typed, parent),
    set: (value) => form.set(path, value),
    input: {
      label: shape.label,
      description: shape.meta.help,
      error: form.errors.find((error) => isAtOrUnder(error.path, path))?.message,
      // Passing through an empty field is no mistake, and an error that appeared then would move what is being clicked.
      onBlur: (event) => (event && (value ?? '') === '' ? undefined : form.touch(path)),
    },
  };
}
