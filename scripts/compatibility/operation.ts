/** How Parapet covers one operation of the guide. A call is named `resource.verb`, as in `declared-calls.ts`. */
export type Coverage = { calls: string[]; note?: string | undefined } | { leftOut: string };

/** By the name of the operation. */
export type Operations = Readonly<Record<string, Coverage>>;

/** By the heading of the section. */
export type Sections = Readonly<Record<string, Operations>>;

/** Parapet makes the operation's own call, or these calls in its place. */
export function by(calls: string | string[], note?: string): Coverage {
  return { calls: [calls].flat(), note };
}

export function byWholeWrite(resource: string): Coverage {
  return by(`${resource}.replace`, 'Whole-document write');
}

export function byEmptying(resource: string): Coverage {
  return by(`${resource}.replace`, 'Whole-document write, emptied or switched off');
}

export function byWholeRead(resource: string): Coverage {
  return by(`${resource}.read`, 'Part of a larger read');
}

export function leftOut(reason: string): Coverage {
  return { leftOut: reason };
}

/** The five operations that the guide gives each kind of grouping object. */
export function objectOperations(resource: string, noun: string): Operations {
  return {
    [`List the ${noun}s of a scope`]: by(`${resource}.read`),
    [`Create one ${noun}`]: by(`${resource}.add`),
    [`Read one ${noun}`]: by(`${resource}.get`),
    [`Change one ${noun}`]: by(`${resource}.edit`),
    [`Delete one ${noun}`]: by(`${resource}.remove`, 'Never forced'),
  };
}
