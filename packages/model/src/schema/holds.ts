import { essence, unlockedItems } from './match.ts';
import type { Shape } from './shape.ts';
import { fieldsOf, isPlaceholder } from './values.ts';

/** Whether `actual`, read back after a write, has all that `intended` asked for. The manager may add ids and defaults. */
export function holds(shape: Shape, actual: unknown, intended: unknown): boolean {
  if (intended === undefined || intended === '' || (shape.meta.reference && isPlaceholder(intended))) return true;
  if (shape.meta.serverOwned || shape.meta.volatile || shape.kind === 'secret') return true;

  if (shape.kind === 'group') {
    return [...shape.fields].every(([name, inner]) => {
      const { omit } = inner.meta;
      const unsent = typeof omit === 'function' && omit(fieldsOf(intended));
      return unsent || holds(inner, fieldsOf(actual)[name], fieldsOf(intended)[name]);
    });
  }
  if (shape.kind !== 'list') return essence(shape, actual) === essence(shape, intended);

  const found = [...unlockedItems(shape, actual)];
  const wanted = unlockedItems(shape, intended);
  if (found.length !== wanted.length) return false;
  if (shape.list.ordered) return wanted.every((item, index) => holds(shape.item, found[index], item));

  return wanted.every((item) => {
    const index = found.findIndex((candidate) => holds(shape.item, candidate, item));
    return index !== -1 && found.splice(index, 1).length === 1;
  });
}
