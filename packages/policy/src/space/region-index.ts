import type { Budget } from '../budget.ts';
import type { Ranges } from './ranges.ts';
import { encloses, EVERYTHING, holds, overlaps, sample, weightOf, without, type Point, type Region } from './region.ts';

const MAX_BUCKETS = 1024;

/** Past this many buckets, a dimension rules out too little to be worth reading. */
const MAX_BUCKETS_READ = 96;

/** One dimension cut into buckets, each with a bit for every region that reaches into it. */
class Buckets {
  private readonly starts: Float64Array;
  private readonly rows: Int32Array[];
  private readonly everywhere: Int32Array;

  constructor(sets: Ranges[], whole: Ranges, budget: Budget) {
    const edges = new Set([0]);
    for (const set of new Set(sets)) for (const { first, last } of set) edges.add(first).add(last + 1);
    const stride = Math.ceil(edges.size / MAX_BUCKETS);
    this.starts = Float64Array.from(edges)
      .sort()
      .filter((_, at) => at % stride === 0);

    this.everywhere = new Int32Array(Math.ceil(sets.length / 32));
    sets.forEach((set, item) => set === whole && setBit(this.everywhere, item));
    this.rows = Array.from(this.starts, () => this.everywhere.slice());

    sets.forEach((set, item) => {
      if (set === whole) return;
      const rows = this.rowsOf(set);
      budget.spend(set.length + (rows.length >> 4));
      for (const row of rows) setBit(row, item);
    });
  }

  private bucketOf(value: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((this.starts[middle] ?? 0) <= value) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  rowAt(value: number): Int32Array {
    return this.rows[this.bucketOf(value)] ?? this.everywhere;
  }

  rowsOf(set: Ranges): Int32Array[] {
    const rows: Int32Array[] = [];
    let next = 0;
    for (const { first, last } of set) {
      const end = this.bucketOf(last);
      for (next = Math.max(next, this.bucketOf(first)); next <= end; next++)
        rows.push(this.rows[next] ?? this.everywhere);
    }
    return rows;
  }
}

function setBit(row: Int32Array, item: number): void {
  row[item >>> 5] = (row[item >>> 5] ?? 0) | (1 << (item & 31));
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

const INDEXED = ['source', 'destination', 'port', 'protocol'] as const;

/** Finds, in order, the items whose region holds a packet or meets a region, ruling out 32 at a time. */
export class RegionIndex<Item extends { region: Region }> {
  private readonly buckets: Record<(typeof INDEXED)[number], Buckets>;
  private readonly live: Int32Array;

  constructor(
    readonly items: readonly Item[],
    private readonly budget: Budget,
  ) {
    const cut = (dimension: (typeof INDEXED)[number]): Buckets =>
      new Buckets(
        items.map(({ region }) => region[dimension]),
        EVERYTHING[dimension],
        budget,
      );
    this.live = new Int32Array(Math.ceil(items.length / 32)).fill(-1);
    this.buckets = {
      source: cut('source'),
      destination: cut('destination'),
      port: cut('port'),
      protocol: cut('protocol'),
    };
  }

  /** Leaves the items from `start` to before `end` out of searches, until they are revived. */
  retire(start: number, end: number): void {
    for (let item = start; item < end; item++)
      this.live[item >>> 5] = (this.live[item >>> 5] ?? 0) & ~(1 << (item & 31));
  }

  revive(start: number, end: number): void {
    for (let item = start; item < end; item++) setBit(this.live, item);
  }

  /** The first item before `end` that holds the packet and counts. */
  firstAt(point: Point, end: number, counts: (item: Item) => boolean): Item | undefined {
    const sources = this.buckets.source.rowAt(point.source);
    const destinations = this.buckets.destination.rowAt(point.destination);
    const ports = this.buckets.port.rowAt(point.port);
    const protocols = this.buckets.protocol.rowAt(point.protocol);

    const words = Math.ceil(end / 32);
    for (let word = 0; word < words; word++) {
      if ((word & 31) === 0) this.budget.spend(1);
      let bits = (sources[word] ?? 0) & (destinations[word] ?? 0);
      if (bits === 0) continue;
      bits &= (ports[word] ?? 0) & (protocols[word] ?? 0) & (this.live[word] ?? 0);
      for (; bits !== 0; bits &= bits - 1) {
        const at = word * 32 + lowestBit(bits);
        const item = this.items[at];
        if (at >= end || !item) return undefined;
        this.budget.spend(1);
        if (counts(item) && holds(item.region, point)) return item;
      }
    }
    return undefined;
  }

  /** The items from `start` to before `end` that count and share a packet with the region. */
  *meeting(region: Region, start: number, end: number, counts: (item: Item) => boolean): Generator<Item> {
    const filters = INDEXED.filter((dimension) => region[dimension] !== EVERYTHING[dimension])
      .map((dimension) => this.buckets[dimension].rowsOf(region[dimension]))
      .filter((rows) => rows.length <= MAX_BUCKETS_READ)
      .sort((left, right) => left.length - right.length);
    const weight = weightOf(region);
    const rowCount = filters.reduce((count, rows) => count + rows.length, 0);

    for (let word = start >>> 5; word * 32 < end; word++) {
      if (word % 32 === 0) this.budget.spend(1 + (rowCount >> 2));
      for (let bits = candidates(filters, word, this.live[word] ?? 0); bits !== 0; bits &= bits - 1) {
        const at = word * 32 + lowestBit(bits);
        const item = this.items[at];
        if (at >= end || !item) return;
        if (at < start || !counts(item)) continue;
        this.budget.spend(weight);
        if (overlaps(item.region, region)) yield item;
      }
    }
  }
}

function candidates(filters: Int32Array[][], word: number, live: number): number {
  let bits = live;
  for (const rows of filters) {
    if (bits === 0) break;
    let any = 0;
    for (const row of rows) any |= row[word] ?? 0;
    bits &= any;
  }
  return bits;
}

/**
 * A packet of the region that nothing covers, or nothing if all are covered. It tries one packet, takes away the whole
 * of whatever covers that one, and goes on with the rest, so it looks only at the rules that matter.
 */
export function uncovered(
  region: Region,
  coverAt: (point: Point) => { region: Region } | undefined,
  budget: Budget,
): Point | undefined {
  const pending = [region];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    budget.spend(10 * weightOf(piece));
    const point = sample(piece);
    const cover = coverAt(point);
    if (!cover) return point;
    if (!encloses(cover.region, piece)) pending.push(...without(piece, cover.region));
  }
  return undefined;
}

/** The same, of several regions. */
export function firstUncovered(
  regions: Region[],
  coverAt: (point: Point) => { region: Region } | undefined,
  budget: Budget,
): Point | undefined {
  for (const region of regions) {
    const point = uncovered(region, coverAt, budget);
    if (point) return point;
  }
  return undefined;
}
