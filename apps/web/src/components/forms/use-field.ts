import { shapeAt, type Shape } from '@parapet/model/schema/shape';
import { parsePath, valueAt } from '@parapet/model/schema/values';
import { useLayoutEffect } from 'react';

import { isAtOrUnder, joinPath, useFormScope } from './use-form.ts';

export interface FieldState {
  shape: Shape;
  value: unknown;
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

  useLayoutEffect(() => {
    fields.add(path);
    return () => void fields.delete(path);
  }, [fields, path]);

  return {
    shape,
    value,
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
