/** Which rows the text in a table's filter finds. */
import { plain } from '@parapet/model/typed/characters';

import type { Column } from './column.ts';
import { holdingsIn, meet, readHoldings, type Holding } from './holdings.ts';

/** A MAC address with spaces is the longest spelling of one value. */
const MOST_WORDS = 6;

/** A row needs all of the words, or else any of the holdings. */
interface Condition {
  words: string[];
  holdings: Holding[];
}

/** `10.9.0.0 255.255.255.0` is one condition, and so is a list with commas. Two values with only a space are two. */
function firstCondition(words: string[]): Condition {
  for (const count of [words.length, ...Array.from({ length: MOST_WORDS }, (_, less) => MOST_WORDS - less)]) {
    const taken = words.slice(0, count);
    const holdings = readHoldings(taken.join(' '));
    const isList = taken.slice(0, -1).every((word) => /[,;]$/.test(word));
    if (holdings.length === 1 || (holdings.length > 1 && isList)) return { words: taken, holdings };
  }
  return { words: words.slice(0, 1), holdings: [] };
}

function conditionsOf(filter: string): Condition[] {
  const words = plain(filter).toLowerCase().split(/\s+/).filter(Boolean);
  const conditions: Condition[] = [];
  while (words.length > 0) {
    const condition = firstCondition(words);
    conditions.push(condition);
    words.splice(0, condition.words.length);
  }
  return conditions;
}

function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? make(key);
    known.set(key, value);
    return value;
  };
}

/** Makes a test for each filter. A row is read once for all of them, and so is a cell that many rows share. */
export function rowFinder<Row>(columns: readonly Column<Row>[]): (filter: string) => (row: Row) => boolean {
  const simplified = remembering((text: string) => plain(text).toLowerCase());
  const cellsOf = remembering((row: Row) =>
    columns.map((column) => simplified(`${column.value?.(row) ?? ''} ${column.searchText?.(row) ?? ''}`)),
  );
  const ofText = remembering((text: string) => holdingsIn(text.toLowerCase()));
  const heldBy = remembering((row: Row) =>
    [...cellsOf(row), ...columns.map((column) => column.contents?.(row) ?? '')].map(ofText),
  );

  return (filter) => {
    const tests = conditionsOf(filter).map(({ words, holdings }) => {
      const meets = remembering((held: Holding[]) => held.some((one) => holdings.some((other) => meet(one, other))));
      return (row: Row) =>
        words.every((word) => cellsOf(row).some((cell) => cell.includes(word))) ||
        (holdings.length > 0 && heldBy(row).some(meets));
    });
    return (row) => tests.every((test) => test(row));
  };
}
