/** Sets of whole numbers, as ascending ranges that neither touch nor overlap. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

export type Ranges = readonly Range[];

export function span(first: number, last = first): Ranges {
  return [{ first, last }];
}

export function unite(ranges: Ranges): Ranges {
  if (ranges.length < 2) return ranges;
  const united: Range[] = [];
  for (const range of ranges.toSorted((left, right) => left.first - right.first)) {
    const previous = united.at(-1);
    if (!previous || range.first > previous.last + 1) united.push(range);
    else if (range.last > previous.last) united[united.length - 1] = { first: previous.first, last: range.last };
  }
  return united;
}

/** The first range that ends at or after a value. */
function seek(ranges: Ranges, value: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle]?.last ?? value) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function has(ranges: Ranges, value: number): boolean {
  const range = ranges[seek(ranges, value)];
  return range !== undefined && range.first <= value;
}

export function meets(left: Ranges, right: Ranges): boolean {
  if (left.length > right.length) return meets(right, left);
  for (const { first, last } of left) {
    const other = right[seek(right, first)];
    if (other && other.first <= last) return true;
  }
  return false;
}

export function includes(outer: Ranges, inner: Ranges): boolean {
  if (outer === inner) return true;
  for (const { first, last } of inner) {
    const other = outer[seek(outer, first)];
    if (!other || other.first > first || other.last < last) return false;
  }
  return true;
}

export function intersect(left: Ranges, right: Ranges): Ranges {
  if (includes(right, left)) return left;
  if (includes(left, right)) return right;

  const shared: Range[] = [];
  for (const { first, last } of left) {
    for (let at = seek(right, first), other = right[at]; other && other.first <= last; other = right[++at]) {
      shared.push({ first: Math.max(first, other.first), last: Math.min(last, other.last) });
    }
  }
  return shared;
}

export function subtract(from: Ranges, taken: Ranges): Ranges {
  const left: Range[] = [];
  for (const { first, last } of from) {
    let next = first;
    for (let at = seek(taken, first), hole = taken[at]; hole && hole.first <= last; hole = taken[++at]) {
      if (hole.first > next) left.push({ first: next, last: hole.first - 1 });
      next = hole.last + 1;
    }
    if (next <= last) left.push({ first: next, last });
  }
  return left;
}

export function sizeOf(ranges: Ranges): number {
  return ranges.reduce((size, { first, last }) => size + last - first + 1, 0);
}

export function rangesKey(ranges: Ranges): string {
  return ranges.map(({ first, last }) => `${first}-${last}`).join();
}
