import { Bypasses } from '../analysis/bypasses.ts';
import type { CompiledPolicy } from '../compile/compile.ts';
import { packetAt, trafficOf, type Traffic } from '../describe.ts';
import type { Packet, RuleReference } from '../policy.ts';
import { holds } from '../space/region.ts';
import { narrowed } from './narrowed.ts';

/** Traffic that the change means to deny, and that a generated rule above the deny rule accepts all the same. */
export interface BypassedTraffic {
  /** The deny rule. */
  rule: RuleReference;
  /** The generated rule. */
  by: RuleReference;
  traffic: Traffic[];
  example: Packet;
  /** A rule of the user's above the deny rule that accepts the example too, so that the remedy alone is not enough. */
  alsoAcceptedBy?: RuleReference | undefined;
}

/** What generated rules let past each deny rule, less what they let past that rule already. */
export function newBypasses(before: CompiledPolicy, after: CompiledPolicy): BypassedTraffic[] {
  const [old, next] = [new Bypasses(before), new Bypasses(after)];
  const formerly = new Map(before.rules.map((rule) => [rule.reference.id, rule]));

  return after.rules.flatMap((rule) => {
    const twin = formerly.get(rule.reference.id);
    const known = twin ? old.crossings(twin) : [];
    const byRule = new Map<RuleReference, BypassedTraffic>();

    for (const crossing of next.crossings(rule)) {
      const { deny, by, region } = crossing;
      const point = next.witness(crossing, (at) => {
        after.budget.spend(known.length);
        return known.find((earlier) => holds(earlier.region, at));
      });
      if (!point) continue;

      const above = next.userRuleAbove(rule, point)?.rule.reference;
      const entry = byRule.get(by.rule.reference) ?? {
        rule: rule.reference,
        by: by.rule.reference,
        traffic: [],
        example: packetAt(point, [deny.region, by.region], after),
        ...(above?.action === 'accept' && { alsoAcceptedBy: above }),
      };
      entry.traffic.push(...narrowed(region, known, after.budget).pieces.map((piece) => trafficOf(piece, after)));
      byRule.set(entry.by, entry);
    }
    return [...byRule.values()];
  });
}
