/** Shadowed, redundant and removable rules. */
import { isSure, type Clause, type CompiledPolicy, type CompiledRule } from '../compile/compile.ts';
import { packetAt } from '../describe.ts';
import { describeRules, finding, MAX_RESPONSIBLE, type Finding, type FindingKind } from '../findings.ts';
import { firstUncovered, uncovered } from '../space/region-index.ts';
import { encloses, holds, isEmpty, overlapOf, sample, type Point, type Region } from '../space/region.ts';

/** A clause of another rule, and a packet of the rule under study that it decides, or may. */
interface Decider {
  clause: Clause;
  point: Point;
}

interface Survey {
  listed: Decider[];
  more: boolean;
  /** The decider whose packet makes the best example. */
  chief?: Decider | undefined;
  /** The chief covers the rule without the others, and so is named first. */
  alone?: boolean;
}

/** Asks of one rule where its packets would go if it were not there. */
export class RuleStudy {
  readonly regions: Region[];
  /** A packet that no earlier rule is sure to take. */
  readonly reachedBy: Point | undefined;
  /** Earlier rules that together take all its packets, if it is not reached. */
  readonly coveredBy = new Map<CompiledRule, Decider>();
  /** Rules that are not reached, and may be without this one. */
  readonly hidden: CompiledRule[] = [];

  constructor(
    readonly rule: CompiledRule,
    private readonly compiled: CompiledPolicy,
  ) {
    this.regions = rule.clauses
      .map(({ region }) => overlapOf(region, compiled.possible))
      .filter((region) => !isEmpty(region));
    const { index, budget } = compiled;
    const coverAt = (point: Point): Clause | undefined => {
      const cover = index.firstAt(point, rule.start, isSure);
      if (cover && !this.coveredBy.has(cover.rule)) this.coveredBy.set(cover.rule, { clause: cover, point });
      return cover;
    };
    for (const region of this.regions) this.reachedBy ??= uncovered(region, coverAt, budget);
  }

  /** A packet of the region that gets as far as `target`. */
  reaching(region: Region, target: CompiledRule, covers: (clause: Clause) => boolean = isSure): Point | undefined {
    const { index, budget } = this.compiled;
    const counts = (clause: Clause): boolean => clause.rule !== this.rule && covers(clause);
    return uncovered(region, (point) => index.firstAt(point, target.start, counts), budget);
  }

  /** Nothing after a clause that takes the whole region can decide any of it. */
  private horizon(region: Region, end: number): number {
    const takesAll = (clause: Clause): boolean =>
      clause.sure && clause.rule !== this.rule && encloses(clause.region, region);
    return this.compiled.index.firstAt(sample(region), end, takesAll)?.rule.end ?? end;
  }

  /** The wanted rules, among those before or after this one, that are the first match of one of its packets. */
  private *deciders(
    side: 'earlier' | 'later',
    wanted: (clause: Clause) => boolean,
    covers = isSure,
  ): Generator<Decider> {
    const { index } = this.compiled;
    const [start, end] = side === 'earlier' ? [0, this.rule.start] : [this.rule.end, index.items.length];
    const found = new Set<CompiledRule>();
    const counts = (clause: Clause): boolean => wanted(clause) && !found.has(clause.rule);

    for (const region of this.regions) {
      const horizon = this.horizon(region, end);
      for (const clause of index.meeting(region, start, horizon, counts)) {
        const point = this.reaching(overlapOf(region, clause.region), clause.rule, covers);
        if (!point) continue;
        found.add(clause.rule);
        yield { clause, point };
      }
    }
  }

  private readonly disagrees = (clause: Clause): boolean => clause.rule.reference.action !== this.rule.reference.action;

  /** Whether leaving packets to it would change their verdict or lose their logging. */
  private readonly isNoSubstitute = (clause: Clause): boolean =>
    this.disagrees(clause) || (this.rule.logged && !clause.rule.logged);

  /** The first deciders, and among them one that differs, if any does. */
  private survey(side: 'earlier' | 'later', differs: (clause: Clause) => boolean): Survey {
    const survey: Survey = { listed: [], more: false };
    for (const decider of this.deciders(side, (clause) => !survey.more || differs(clause))) {
      if (differs(decider.clause)) survey.chief ??= decider;
      if (survey.listed.length < MAX_RESPONSIBLE) survey.listed.push(decider);
      else survey.more = true;
      if (survey.more && survey.chief) break;
    }
    return survey;
  }

  private report(
    kind: FindingKind,
    { listed, more, alone, chief = listed[0] }: Survey,
    say: (rules: string) => string,
  ): Finding {
    const others = listed.filter(({ clause }) => clause.rule !== chief?.clause.rule).slice(0, MAX_RESPONSIBLE - 1);
    const clauses = (chief ? [chief, ...others] : others).map(({ clause }) => clause);
    const rank = (clause: Clause): number => (alone && clause === chief?.clause ? -1 : clause.rule.start);
    const responsible = clauses.sort((left, right) => rank(left) - rank(right)).map(({ rule }) => rule.reference);
    const regions = [...this.regions, ...clauses.map(({ region }) => region)];
    return finding(kind, this.rule.reference, say(describeRules(responsible)), {
      responsible,
      ...(more && { moreResponsible: true }),
      example: chief && packetAt(chief.point, regions, this.compiled),
    });
  }

  /** The earlier rule that would cover it without the others. No rule after that one decides any of its packets. */
  private soleCover(): Decider | undefined {
    const last = [...this.coveredBy.values()].reduce((one, other) =>
      other.clause.rule.start > one.clause.rule.start ? other : one,
    );
    if (this.coveredBy.size === 1) return last;
    const { clauses } = last.clause.rule;
    const coverAt = (point: Point): Clause | undefined => {
      this.compiled.budget.spend(clauses.length);
      return clauses.find(({ sure, region }) => sure && holds(region, point));
    };
    return firstUncovered(this.regions, coverAt, this.compiled.budget) ? undefined : last;
  }

  private unreached(): Finding {
    const survey = this.survey('earlier', this.disagrees);
    const sole = survey.listed.length > 1 ? this.soleCover() : undefined;
    if (!survey.chief) {
      return this.report(
        'redundant',
        sole ? { ...survey, chief: sole, alone: true } : survey,
        (rules) => `No packet reaches it: all get the same verdict from ${rules}.`,
      );
    }

    // Proof is a packet that gets the other verdict whatever the unresolved rules hold.
    const proofBy = (counts: (clause: Clause) => boolean): Decider | undefined => {
      const [proof] = this.deciders(
        'earlier',
        (clause) => clause.sure && this.disagrees(clause) && counts(clause),
        (clause) => clause.sure || !this.disagrees(clause) || clause.rule.reference.action === 'unknown',
      );
      return proof;
    };
    const { resolved } = this.compiled;
    // A cover with the same verdict is not what makes it shadowed, so that one cannot give the example.
    const culprit = sole && this.disagrees(sole.clause) ? sole : undefined;
    const alone = culprit && (resolved ? culprit : proofBy(({ rule }) => rule === culprit.clause.rule));
    const proof = alone ?? (resolved ? survey.chief : proofBy(() => true));
    const other = this.rule.reference.action === 'accept' ? 'denied' : 'accepted';
    const ending = proof
      ? `and some or all are ${other}`
      : `and whether some are ${other} depends on an unresolved rule`;
    const say = (rules: string): string => `No packet reaches it: its packets are decided by ${rules}, ${ending}.`;
    const ranked = { ...survey, chief: proof ?? survey.chief, alone: alone !== undefined };
    return this.report(proof ? 'shadowed' : 'undetermined', ranked, say);
  }

  private reached(point: Point): Finding | undefined {
    const { index } = this.compiled;
    // One packet settles it for most rules.
    const next = index.firstAt(point, index.items.length, (clause) => clause.sure && clause.rule !== this.rule);
    if (next && this.isNoSubstitute(next)) return undefined;

    const [needed] = this.deciders('later', (clause) => clause.sure && this.isNoSubstitute(clause));
    if (needed) return undefined;

    const survey = this.survey('later', this.isNoSubstitute);
    const loss = this.rule.logged ? 'change a verdict or lose logging' : 'change a verdict';
    const say = (rules: string): string =>
      survey.chief
        ? `Whether deleting it would ${loss} depends on an unresolved rule. Its packets would go to ${rules}.`
        : `Deleting it alone would change no verdict: its packets would get the same from ${rules}.`;
    return this.report(survey.chief ? 'undetermined' : 'removable', survey, say);
  }

  /** For a rule without gaps. */
  anomaly(): Finding | undefined {
    if (this.regions.length === 0) return finding('redundant', this.rule.reference, 'No packet can match it.');
    if (!this.reachedBy) return this.unreached();

    const { index } = this.compiled;
    for (const { start, end } of this.hidden) index.revive(start, end);
    const found = this.reached(this.reachedBy);
    for (const { start, end } of this.hidden) index.retire(start, end);
    return found;
  }
}

/**
 * Studies every rule, and retires from the index those that no packet reaches: a long policy is mostly such rules, and
 * one can decide a packet only once a rule that covers it is gone.
 */
export function studyRules(compiled: CompiledPolicy): RuleStudy[] {
  const studies = new Map<CompiledRule, RuleStudy>();
  for (const rule of compiled.rules) {
    const study = new RuleStudy(rule, compiled);
    studies.set(rule, study);
    if (study.reachedBy) continue;
    compiled.index.retire(rule.start, rule.end);
    for (const cover of study.coveredBy.keys()) studies.get(cover)?.hidden.push(rule);
  }
  return [...studies.values()];
}
