import { capitalise } from '@parapet/model/schema/shape';

import { natFindings } from './analysis/nat-findings.ts';
import { withinBudget } from './budget.ts';
import { ruleOf, type Finding } from './findings.ts';
import { describeRule, type Forwarding } from './policy.ts';

const MAX_WARNINGS = 5;

function pairsOf({ kind, ruleId, responsible }: Finding): string[] {
  return responsible.map(({ id }) => JSON.stringify([kind, ruleId, id]));
}

/** A sentence for each NAT rule that a change newly hides, or sets against a virtual server. */
export function natWarnings(before: Forwarding, after: Forwarding, budget?: number): string[] {
  const found = withinBudget(budget, (steps) => {
    const known = new Set(natFindings(before, steps).flatMap(pairsOf));
    return natFindings(after, steps).filter((finding) => pairsOf(finding).some((pair) => !known.has(pair)));
  });
  if ('status' in found) return ['The NAT rules are too complex to check for clashes before this is sent.'];

  const sentences = found
    .slice(0, MAX_WARNINGS)
    .map((finding) => finding.message.replace(/^It\b/, () => capitalise(describeRule(ruleOf(finding) ?? {}))));
  const more = found.length - MAX_WARNINGS;
  return more > 0 ? [...sentences, `This causes ${more} more of these. The NAT page shows them all.`] : sentences;
}
