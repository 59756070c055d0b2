export const MAX_SAMPLE_LENGTH = 100_000;
const MAX_SHOWN_MATCHES = 50;
const MAX_SHOWN_LENGTH = 200;

export interface Trial {
  pattern: string;
  sample: string;
}

export type TrialResult =
  | { kind: 'matched'; count: number; first: string[]; matchesNothing: boolean }
  | { kind: 'invalid'; reason: string }
  | { kind: 'too-slow' }
  | { kind: 'unavailable' };

/** This can run for ever, so only the worker calls it. */
export function runTrial({ pattern, sample }: Trial): TrialResult {
  try {
    const all = Array.from(sample.matchAll(new RegExp(pattern, 'gm')), ([text]) => text);
    const found = all.filter(Boolean);
    const first = found.slice(0, MAX_SHOWN_MATCHES).map((text) => text.slice(0, MAX_SHOWN_LENGTH));
    return { kind: 'matched', count: found.length, first, matchesNothing: found.length < all.length };
  } catch (error) {
    return {
      kind: 'invalid',
      reason:
        String(error instanceof Error ? error.message : error)
          .split(': ')
          .at(-1) ?? '',
    };
  }
}
