import type { Ranked, Tally } from '@parapet/model/resources/flows/flow-summary';

const MAX_KEYS = 20_000;

export function addTo(tally: Tally, more: Tally): void {
  tally.allowed += more.allowed;
  tally.blocked += more.blocked;
  tally.bytes += more.bytes;
}

/** Counts by key in bounded memory. When a scan or a flood brings too many keys, the smaller half is forgotten. */
export class Ranking {
  approximate = false;
  #counts = new Map<string, Ranked>();
  readonly #maxKeys: number;

  constructor(maxKeys = MAX_KEYS) {
    this.#maxKeys = maxKeys;
  }

  add(key: string, tally: Tally): void {
    const counted = this.#counts.get(key);
    if (counted) return addTo(counted, tally);

    if (this.#counts.size >= this.#maxKeys) {
      this.approximate = true;
      this.#counts = new Map(this.top(this.#maxKeys / 2).map((kept) => [kept.key, kept]));
    }
    this.#counts.set(key, { key, ...tally });
  }

  top(count: number): Ranked[] {
    return [...this.#counts.values()]
      .toSorted((a, b) => b.allowed + b.blocked - (a.allowed + a.blocked) || b.bytes - a.bytes)
      .slice(0, count);
  }
}
