import { isSure, type Clause, type CompiledPolicy, type CompiledRule } from '../compile/compile.ts';
import { uncovered } from '../space/region-index.ts';
import { encloses, isEmpty, overlapOf, overlaps, weightOf, without } from '../space/region.ts';
import type { Point, Region } from '../space/region.ts';
import { changedRules } from './changed-rules.ts';

/** More pieces than this are harder to read than one region and its exceptions. */
const MAX_PIECES = 4;

/** Packets of `region` that no earlier rule takes went to `was`, and go to `is`, which has another action. */
export interface Difference {
  was: Clause;
  is: Clause;
  region: Region;
  point: Point;
  certain: boolean;
}

function always(): boolean {
  return true;
}

export class Comparison {
  private readonly changed: Set<CompiledRule>;

  constructor(
    private readonly before: CompiledPolicy,
    private readonly after: CompiledPolicy,
  ) {
    this.changed = changedRules(before, after);
  }

  private *rivals(clause: Clause, others: CompiledPolicy, counts: (rule: CompiledRule) => boolean): Generator<Clause> {
    const { index } = others;
    for (const other of index.meeting(clause.region, 0, index.items.length, always)) {
      if (other.rule.reference.action !== clause.rule.reference.action && counts(other.rule)) yield other;
      if (other.sure && encloses(other.region, clause.region)) return;
    }
  }

  private differenceOf(was: Clause, is: Clause): Difference[] {
    const { before, after } = this;
    const region = overlapOf(overlapOf(was.region, is.region), after.possible);
    const reaching = (covers: (clause: Clause) => boolean): Point | undefined =>
      uncovered(
        region,
        (point) =>
          before.index.firstAt(point, was.rule.start, covers) ?? after.index.firstAt(point, is.rule.start, covers),
        after.budget,
      );

    const point = isEmpty(region) ? undefined : reaching(isSure);
    if (!point) return [];
    const proof = was.sure && is.sure ? reaching(always) : undefined;
    return [{ was, is, region, point: proof ?? point, certain: proof !== undefined }];
  }

  *differences(): Generator<Difference> {
    const { before, after, changed } = this;
    for (const is of after.index.items) {
      if (!changed.has(is.rule)) continue;
      for (const was of this.rivals(is, before, always)) yield* this.differenceOf(was, is);
    }
    for (const was of before.index.items) {
      if (!changed.has(was.rule)) continue;
      for (const is of this.rivals(was, after, (rule) => !changed.has(rule))) yield* this.differenceOf(was, is);
    }
  }

  /** Takes earlier rules out of the region as long as it stays readable, and names those that are left in. */
  narrow({ was, is, region }: Difference): { pieces: Region[]; except: CompiledRule[] } {
    const { before, after, changed } = this;
    // An unchanged rule is in both policies, so it is named as it stands in the new one where it can be.
    const earlier = [
      ...after.index.meeting(region, 0, is.rule.start, always),
      ...before.index.meeting(region, 0, was.rule.start, always),
    ];
    const changedFirst = earlier.sort(
      (left, right) => Number(changed.has(right.rule)) - Number(changed.has(left.rule)),
    );

    let pieces = [region];
    const left: Clause[] = [];
    for (const clause of changedFirst) {
      after.budget.spend(5 * pieces.reduce((weight, piece) => weight + weightOf(piece), 0));
      const rest = pieces.flatMap((piece) => without(piece, clause.region));
      const limit = changed.has(clause.rule) ? Math.max(MAX_PIECES, pieces.length) : pieces.length;
      if (clause.sure && rest.length <= limit) pieces = rest;
      else left.push(clause);
    }
    const relevant = left.filter((clause) => pieces.some((piece) => overlaps(piece, clause.region)));
    const byId = new Map(relevant.reverse().map(({ rule }) => [rule.reference.id, rule]));
    return { pieces, except: [...byId.values()].sort((one, other) => one.start - other.start) };
  }
}
