import { isSure, type Clause, type CompiledPolicy, type CompiledRule } from '../compile/compile.ts';
import { uncovered } from '../space/region-index.ts';
import { encloses, isEmpty, overlapOf } from '../space/region.ts';
import type { Point, Region } from '../space/region.ts';
import { changedRules } from './changed-rules.ts';
import { MAX_PIECES, narrowed } from './narrowed.ts';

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

    const limitFor = ({ sure, rule }: Clause, count: number): number => {
      if (!sure) return -1;
      return changed.has(rule) ? Math.max(MAX_PIECES, count) : count;
    };
    const { pieces, left } = narrowed(region, changedFirst, after.budget, limitFor);
    const byId = new Map(left.reverse().map(({ rule }) => [rule.reference.id, rule]));
    return { pieces, except: [...byId.values()].sort((one, other) => one.start - other.start) };
  }
}
