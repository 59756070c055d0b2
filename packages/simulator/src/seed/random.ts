/** A number from 0 to 1 that depends only on `key`. */
export function noise(key: string): number {
  let hash = 2_166_136_261;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 16_777_619);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85_eb_ca_6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2_b2_ae_35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

export interface RandomSource {
  next(): number;
  pick<Item>(items: readonly Item[]): Item | undefined;
}

/** The same sequence for the same seed. */
export function randomSource(seed: string): RandomSource {
  let count = 0;
  const next = (): number => noise(`${seed}:${count++}`);
  return { next, pick: (items) => items[Math.floor(next() * items.length)] };
}
