const MAX_DEPTH = 64;
const MAX_ITEMS = 50_000;
const MAX_VALUES = 1_000_000;

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

/** Which limit a JSON text passes, if any. Parsed and validated, a few megabytes of brackets take a gigabyte. */
export function excessIn(json: Buffer): string | undefined {
  const outer: number[] = [];
  let items = 1;
  let values = 0;
  let inText = false;

  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (inText) {
      if (byte === BACKSLASH) at++;
      else inText = byte !== QUOTE;
    } else if (byte === QUOTE) {
      inText = true;
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (outer.push(items) > MAX_DEPTH) return `${MAX_DEPTH} levels of nesting`;
      items = 1;
      values++;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      items = outer.pop() ?? 1;
    } else if (byte === COMMA) {
      if (++items > MAX_ITEMS) return `${MAX_ITEMS} items in a list`;
      if (++values > MAX_VALUES) return `${MAX_VALUES} values`;
    }
  }
  return undefined;
}
