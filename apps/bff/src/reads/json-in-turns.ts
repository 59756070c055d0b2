import { setImmediate as nextTurn } from 'node:timers/promises';

import { isFields } from '@parapet/model/schema/values';

/** Items of a long list that are serialised between turns of the event loop. */
const BATCH = 1000;

/** The deepest long list is a whole edge's rules, in the pair that its ETag is made from. */
const MAX_DEPTH = 4;

function holdsLongList(value: unknown, depth: number): boolean {
  if (Array.isArray(value) && value.length > BATCH) return true;
  if (depth >= MAX_DEPTH || !(Array.isArray(value) || isFields(value))) return false;
  return Object.values(value).some((inner) => holdsLongList(inner, depth + 1));
}

/** The pieces of a value's JSON, with `undefined` where a turn is due. */
function* pieces(value: unknown, depth: number): Generator<string | undefined> {
  if (!holdsLongList(value, depth)) {
    yield JSON.stringify(value ?? null);
  } else if (Array.isArray(value) && value.length > BATCH) {
    for (let start = 0; start < value.length; start += BATCH) {
      yield undefined;
      yield (start === 0 ? '[' : ',') + JSON.stringify(value.slice(start, start + BATCH)).slice(1, -1);
    }
    yield ']';
  } else {
    const isList = Array.isArray(value);
    const entries = Object.entries(value ?? {}).filter(([, inner]) => isList || inner !== undefined);
    for (const [index, [name, inner]] of entries.entries()) {
      yield (index > 0 ? ',' : isList ? '[' : '{') + (isList ? '' : `${JSON.stringify(name)}:`);
      yield* pieces(inner, depth + 1);
    }
    yield isList ? ']' : '}';
  }
}

/** The bytes that `JSON.stringify` gives for plain data, without holding up other users for a huge document. */
export async function jsonInTurns(value: unknown): Promise<Buffer> {
  const parts: Buffer[] = [];
  for (const piece of pieces(value, 0)) {
    if (piece === undefined) await nextTurn();
    else parts.push(Buffer.from(piece));
  }
  const [only] = parts;
  return only && parts.length === 1 ? only : Buffer.concat(parts);
}
