import { splitValues } from '../network/addresses.ts';
import { strayCharacters } from '../typed/cautions.ts';
import { canonical, entriesIn, typingFor, warningsOf, type Typing } from '../typed/typing.ts';
import { isLocked, matchItems } from './match.ts';
import type { ListShape, Shape } from './shape.ts';
import type { FieldError } from './validate.ts';
import { fieldsOf, isFields, itemsOf, sameValue, type Fields, type Path } from './values.ts';

/** Programs compare what they read with what they sent, so a spelling that the manager takes as it is stays. */
function spelled(typing: Typing, sent: string, held: string): string {
  const value = canonical(typing, sent, held);
  const tight = typing.joined ? sent.replaceAll(', ', ',') : sent;
  return tight === value || (value.includes(':') && tight.toLowerCase() === value.toLowerCase()) ? sent : value;
}

/**
 * A completed input with each new or changed value in its canonical spelling, and warnings about those values.
 * What `stored` has goes back as it is, and what does not read is left for validation to refuse.
 */
export function readTyped<Data>(root: Shape, data: Data, stored: unknown): { data: Data; warnings: FieldError[] };
export function readTyped(root: Shape, data: unknown, stored: unknown): { data: unknown; warnings: FieldError[] } {
  const warnings: FieldError[] = [];

  function readText(shape: Shape, sent: string, held: string, parent: Fields, path: Path): string | undefined {
    const typing = typingFor(shape.meta.typed, parent);
    const value = typing ? spelled(typing, sent, held) : sent;
    const { caution = shape.kind === 'text' && !typing?.joined ? strayCharacters : undefined } = shape.meta;

    for (const message of [...(typing ? warningsOf(typing, value, held) : []), caution?.(value)]) {
      if (message) warnings.push({ path: path.join('.'), message });
    }
    return value === '' && shape.optional ? undefined : value;
  }

  function readList(shape: ListShape, items: unknown[], held: unknown[], parent: Fields, path: Path): unknown[] {
    const typing = typingFor(shape.item.meta.typed, parent);
    if (!typing) {
      const matches = matchItems(shape, held, items);
      return items.map((item, index) =>
        isLocked(shape, fieldsOf(item))
          ? item
          : read(shape.item, item, held[matches[index] ?? -1], parent, [...path, index]),
      );
    }

    const kept = new Set(held);
    const heldEntries = typing.joined ? held.flatMap((item) => splitValues(String(item))).join() : '';
    return items.flatMap((item, index) => {
      if (kept.has(item) || typeof item !== 'string') return [item];
      const entries = typing.joined ? [] : entriesIn(typing, item);
      const isList = entries.length > 1 && entries.every((entry) => typing.read(entry).problem === undefined);
      return (isList ? entries : [item]).map((entry) =>
        readText(shape.item, entry, heldEntries, parent, [...path, index]),
      );
    });
  }

  function read(shape: Shape, value: unknown, held: unknown, parent: Fields, path: Path): unknown {
    if (shape.meta.serverOwned || sameValue(value, held)) return value;
    if (shape.kind === 'list' && Array.isArray(value)) return readList(shape, value, itemsOf(held), parent, path);
    if (typeof value === 'string') return readText(shape, value, typeof held === 'string' ? held : '', parent, path);
    if (!isFields(value)) return value;

    if (shape.kind === 'secret' && typeof value.value === 'string') readText(shape, value.value, '', parent, path);
    if (shape.kind !== 'group') return value;

    const result = { ...value };
    for (const [name, inner] of shape.fields) {
      result[name] = read(inner, value[name], fieldsOf(held)[name], value, [...path, name]);
      if (result[name] === undefined) delete result[name];
    }
    return result;
  }

  return { data: read(root, data, stored, {}, []), warnings };
}
