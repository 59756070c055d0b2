import type { FieldError } from './validate.ts';

/** What is wrong with each field of one item, by the field's name. */
export type Problems = Record<string, string | undefined>;

export function errorsUnder(path: string, problems: Problems): FieldError[] {
  return Object.entries(problems).flatMap(([name, message]) =>
    message ? [{ path: path ? `${path}.${name}` : name, message }] : [],
  );
}
