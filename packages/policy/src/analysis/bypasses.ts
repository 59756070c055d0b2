/** Deny rules that a generated rule above them goes round. */
import { isSure, type Clause, type CompiledPolicy, type CompiledRule } from '../compile/compile.ts';
import { packetAt } from '../describe.ts';
import { BYPASS_REMEDY, describeRules, finding, MAX_RESPONSIBLE, type Finding } from '../findings.ts';
import { includes } from '../space/ranges.ts';
import { firstUncovered } from '../space/region-index.ts';
import { EVERYTHING, overlaps, type Point, type Region } from '../space/region.ts';
import { RealTraffic } from './real-traffic.ts';

/** Packets that a deny rule and a generated accept above it both match. */
export interface Crossing {
  deny: Clause;
  by: Clause;
  region: Region;
}

/** It is the default policy written out, and every service is meant to be an exception to it. */
function deniesTheRest({ region }: Clause): boolean {
  return (['source', 'destination', 'protocol'] as const).every((part) => includes(region[part], EVERYTHING[part]));
}

/** Ask it before the rules are studied, which takes those that are not reached out of the policy's index. */
export class Bypasses {
  private readonly accepts: Clause[];
  private readonly traffic: RealTraffic;

  constructor(readonly compiled: CompiledPolicy) {
    this.accepts = compiled.index.items.filter(
      ({ sure, rule: { reference } }) => sure && reference.generated && reference.action === 'accept',
    );
    this.traffic = new RealTraffic(compiled);
  }

  crossings(rule: CompiledRule): Crossing[] {
    const { reference, written, clauses, start } = rule;
    if (!written || written.generated || reference.action !== 'deny') return [];
    const { budget } = this.compiled;
    const aimed = clauses.filter((clause) => clause.sure && !deniesTheRest(clause));
    budget.spend(aimed.length * this.accepts.length);

    return this.accepts.flatMap((by) =>
      aimed
        .filter((deny) => by.rule.start < start && overlaps(deny.region, by.region))
        .map((deny) => ({ deny, by, region: this.traffic.contested(deny.region, by.region) })),
    );
  }

  /** A real packet of the crossing that its generated rule decides, and that is not `excused`. */
  witness({ by, region }: Crossing, excused: (point: Point) => { region: Region } | undefined): Point | undefined {
    const { index, budget } = this.compiled;
    const coverAt = (point: Point): { region: Region } | undefined =>
      index.firstAt(point, by.rule.start, isSure) ?? excused(point);
    return firstUncovered(this.traffic.partsOf(region), coverAt, budget);
  }

  /** The user's rule above `rule` that would take the packet if no generated one did. */
  userRuleAbove(rule: CompiledRule, point: Point): Clause | undefined {
    return this.compiled.index.firstAt(point, rule.start, (clause) => clause.sure && !clause.rule.reference.generated);
  }

  /** Only for packets that the rule would decide with the remedy, so that the remedy is true. */
  findingOf(rule: CompiledRule): Finding | undefined {
    const found = new Map<CompiledRule, Crossing & { point: Point }>();
    for (const crossing of this.crossings(rule)) {
      if (found.has(crossing.by.rule)) continue;
      const point = this.witness(crossing, (at) => this.userRuleAbove(rule, at));
      if (point) found.set(crossing.by.rule, { ...crossing, point });
    }
    const [first] = found.values();
    if (!first) return undefined;

    const responsible = [...found.keys()].slice(0, MAX_RESPONSIBLE).map(({ reference }) => reference);
    const message = `Traffic that it should deny is accepted first by ${describeRules(responsible)}. ${BYPASS_REMEDY}`;
    return finding('bypassed', rule.reference, message, {
      responsible,
      ...(found.size > MAX_RESPONSIBLE && { moreResponsible: true }),
      example: packetAt(first.point, [first.deny.region, first.by.region], this.compiled),
    });
  }
}
