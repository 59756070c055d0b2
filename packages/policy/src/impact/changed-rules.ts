import type { CompiledPolicy, CompiledRule } from '../compile/compile.ts';
import { rangesKey, type Ranges } from '../space/ranges.ts';
import { DIMENSIONS } from '../space/region.ts';

/** The longest run of pairs, not necessarily neighbours, in which `old` ascends. */
function longestAscending<Pair extends { old: number }>(pairs: Pair[]): Pair[] {
  interface Link {
    pair: Pair;
    previous: Link | undefined;
  }
  const ends: Link[] = [];
  for (const pair of pairs) {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((ends[middle]?.pair.old ?? 0) < pair.old) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair, previous: ends[low - 1] };
  }

  const run: Pair[] = [];
  for (let link = ends.at(-1); link; link = link.previous) run.push(link.pair);
  return run;
}

/**
 * The rules of both policies, less those that match the same packets with the same action in the same order. If a
 * packet's verdict changes, the rule that decided it or the rule that decides it now is one of these.
 */
export function changedRules(before: CompiledPolicy, after: CompiledPolicy): Set<CompiledRule> {
  // Many rules share one large set, so a signature holds its number, not its ranges.
  const byContent = new Map<string, number>();
  const byIdentity = new Map<Ranges, number>();
  const numberOf = (set: Ranges): number => {
    const known = byIdentity.get(set);
    if (known !== undefined) return known;
    const key = rangesKey(set);
    const number = byContent.get(key) ?? byContent.size;
    byContent.set(key, number);
    byIdentity.set(set, number);
    return number;
  };
  const signatureOf = ({ reference, clauses, gaps, written }: CompiledRule): string =>
    JSON.stringify([
      reference.action,
      clauses.map(({ region, sure }) => [sure, ...DIMENSIONS.map((dimension) => numberOf(region[dimension]))]),
      // Regions do not show what is unresolved, nor on which side of the rule it stands.
      gaps.length > 0 && [gaps, { ...written, id: undefined, name: undefined, logged: undefined }],
    ]);

  const waiting = new Map<string, { old: number; was: CompiledRule }[]>();
  for (const [old, was] of [...before.rules.entries()].reverse()) {
    const signature = signatureOf(was);
    const twins = waiting.get(signature) ?? [];
    twins.push({ old, was });
    waiting.set(signature, twins);
  }
  const pairs = after.rules.flatMap((is) => {
    const twin = waiting.get(signatureOf(is))?.pop();
    return twin ? [{ ...twin, is }] : [];
  });

  const changed = new Set([...before.rules, ...after.rules]);
  for (const { was, is } of longestAscending(pairs)) {
    changed.delete(was);
    changed.delete(is);
  }
  return changed;
}
