import { studyRules, type RuleStudy } from './analysis/anomalies.ts';
import { Bypasses } from './analysis/bypasses.ts';
import { overBroad, riskyServices } from './analysis/exposure.ts';
import { natFindings } from './analysis/nat-findings.ts';
import { objectFindings } from './analysis/object-findings.ts';
import { withinBudget, type TooComplex } from './budget.ts';
import { compile, type CompiledPolicy } from './compile/compile.ts';
import type { Gap } from './compile/resolver.ts';
import { ruleMatches } from './compile/rule-regions.ts';
import { finding, type Finding } from './findings.ts';
import { numbered, type Policy, type RuleReference } from './policy.ts';

export interface AnalysisRequest {
  policy: Policy;
  /** Counters by rule id. Only a rule that is listed with 0 is reported as without hits. */
  hits?: Record<string, number> | undefined;
  /** In steps. */
  budget?: number | undefined;
}

/** Findings are in the order of the rules, then of the NAT rules, and those about objects come last. */
export type Analysis = { status: 'complete'; findings: Finding[] } | TooComplex;

function brokenReferences(rule: RuleReference, gaps: Gap[]): Finding[] {
  const broken = new Map(gaps.flatMap(({ brokenId, reason }) => (brokenId ? [[brokenId, reason] as const] : [])));
  return [...broken].map(([objectId, reason]) => finding('broken-reference', rule, reason, { objectId }));
}

function undetermined({ rule, reachedBy }: RuleStudy): Finding {
  const reasons = [...new Set(rule.gaps.map(({ reason }) => reason))];
  const shown =
    reasons.length > 4 ? [...reasons.slice(0, 3), `${reasons.length - 3} more parts are unresolved.`] : reasons;
  const ending = reachedBy
    ? 'What the rule matches is undetermined.'
    : 'Whatever the rule matches, no packet reaches it.';
  return finding('undetermined', rule.reference, [...shown, ending].join(' '));
}

function ruleFindings(study: RuleStudy, compiled: CompiledPolicy): (Finding | undefined)[] {
  const { rule } = study;
  if (rule.gaps.length > 0) return [...brokenReferences(rule.reference, rule.gaps), undetermined(study)];

  const accepts = rule.reference.action === 'accept' && study.reachedBy;
  return [
    rule.written && study.anomaly(),
    ...(accepts ? [overBroad(study, compiled), riskyServices(study, compiled)] : []),
  ];
}

export function findingsOf(compiled: CompiledPolicy, hits: AnalysisRequest['hits'] = {}): Finding[] {
  const { policy, resolver, budget } = compiled;
  const bypasses = new Bypasses(compiled);
  const bypassed = new Map(compiled.rules.map((rule) => [rule, bypasses.findingOf(rule)]));
  const enabled = new Map(studyRules(compiled).map((study) => [study.rule.written, study]));

  const ofRules = numbered(policy.rules).flatMap(([written, reference]) => {
    if (written.generated) return [];
    const study = enabled.get(written);
    if (!study) {
      const { gaps } = ruleMatches(written, resolver, policy.interfaces, budget);
      return brokenReferences(reference, gaps);
    }
    const idle = hits[written.id] === 0;
    return [
      ...ruleFindings(study, compiled),
      bypassed.get(study.rule),
      idle ? finding('no-hits', reference, 'No packet has matched it since its counters were reset.') : undefined,
    ];
  });
  const last = enabled.get(undefined);
  const ofObjects = policy.scopeId ? objectFindings(policy, ({ scope }) => scope?.id === policy.scopeId, budget) : [];

  return [
    ...ofRules,
    ...(last ? ruleFindings(last, compiled) : []),
    ...natFindings(policy, budget),
    ...ofObjects,
  ].filter((found) => found !== undefined);
}

/** Every finding of a policy. The rules of a firewall that is off are judged as if it were on. */
export function analyse({ policy, hits, budget }: AnalysisRequest): Analysis {
  return withinBudget(budget, (steps) => ({ status: 'complete', findings: findingsOf(compile(policy, steps), hits) }));
}
