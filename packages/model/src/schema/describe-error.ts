import { itemTitle } from './difference.ts';
import type { Shape } from './shape.ts';
import type { FieldError } from './validate.ts';
import { parsePath, valueAt } from './values.ts';

/** A field error with its path in words: `Rule “web” › Source: …` */
export function describeError(root: Shape, data: unknown, { path, message }: FieldError): string {
  const words: string[] = [];
  let shape: Shape | undefined = root;
  let value = data;

  for (const step of parsePath(path)) {
    value = valueAt(value, [step]);
    if (shape?.kind === 'list') {
      if (shape.item.kind === 'group') words.splice(-1, 1, itemTitle(shape, value, Number(step) + 1));
      shape = shape.item;
    } else {
      shape = shape?.kind === 'group' ? shape.fields.get(String(step)) : undefined;
      words.push(shape?.label ?? String(step));
    }
  }
  return words.length > 0 ? `${words.join(' › ')}: ${message}` : message;
}
