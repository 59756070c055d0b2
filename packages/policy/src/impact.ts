import { findingsOf } from './analyse.ts';
import { withinBudget, type TooComplex } from './budget.ts';
import { compile, inEffect, type CompiledPolicy } from './compile/compile.ts';
import { packetAt, trafficOf, type Traffic } from './describe.ts';
import type { Finding } from './findings.ts';
import { Comparison } from './impact/differences.ts';
import { regenerated } from './impact/generated-rules.ts';
import { newBypasses, type BypassedTraffic } from './impact/new-bypasses.ts';
import { translationChanges, type TranslationChange, type TranslationTarget } from './impact/translations.ts';
import type { Packet, Policy, RuleReference } from './policy.ts';

export type { BypassedTraffic, TranslationChange, TranslationTarget };

/** The most changes that each of an impact's lists holds. */
export const MAX_CHANGES = 100;

export interface ImpactRequest {
  before: Policy;
  after: Policy;
  /** In steps, for the comparison and both analyses together. */
  budget?: number | undefined;
}

/** Traffic that passes from one rule to another with the other verdict. */
export interface TrafficChange {
  traffic: Traffic[];
  /** Earlier rules that take part of `traffic` first. Without any, `traffic` is exact. */
  except: RuleReference[];
  before: RuleReference;
  after: RuleReference;
  example: Packet;
  /** False when it depends on something unresolved, such as a VM. */
  certain: boolean;
}

export interface PolicyImpact {
  status: 'complete';
  /** `none` is a proof that every packet keeps its verdict. `undetermined` means that no change listed is certain. */
  effect: 'none' | 'changed' | 'undetermined';
  /** The firewall was on and is off, so no rule decides any longer. */
  switchedOff: boolean;
  allowed: TrafficChange[];
  denied: TrafficChange[];
  /** `effect` speaks of verdicts only, so it may be `none` beside these two. */
  translations: TranslationChange[];
  /** `BYPASS_REMEDY` in findings.ts says what to do about them. */
  bypassed: BypassedTraffic[];
  /** How many further changes there are past those listed. */
  unlisted: { allowed: number; denied: number; translations: number; bypassed: number };
  /** Findings that only the new policy has, and those that only the old one had. */
  introduced: Finding[];
  resolved: Finding[];
}

export type Impact = PolicyImpact | TooComplex;

function keyOf({ kind, ruleId, position, objectId }: Finding): string {
  return JSON.stringify([kind, position === undefined ? undefined : ruleId, objectId]);
}

function onlyIn(findings: Finding[], others: Finding[]): Finding[] {
  const known = new Set(others.map(keyOf));
  return findings.filter((found) => !known.has(keyOf(found)));
}

function trafficChanges(
  before: CompiledPolicy,
  after: CompiledPolicy,
): Pick<PolicyImpact, 'effect' | 'allowed' | 'denied'> & { unlisted: Record<'allowed' | 'denied', number> } {
  const comparison = new Comparison(before, after);
  const listed: Record<'allowed' | 'denied', TrafficChange[]> = { allowed: [], denied: [] };
  const unlisted = { allowed: 0, denied: 0 };
  let effect: PolicyImpact['effect'] = 'none';

  for (const difference of comparison.differences()) {
    const { was, is, point, certain } = difference;
    if (effect !== 'changed') effect = certain ? 'changed' : 'undetermined';
    const way = is.rule.reference.action === 'accept' || was.rule.reference.action === 'deny' ? 'allowed' : 'denied';
    if (listed[way].length === MAX_CHANGES) {
      unlisted[way]++;
      continue;
    }

    const { pieces, except } = comparison.narrow(difference);
    listed[way].push({
      traffic: pieces.map((piece) => trafficOf(piece, after)),
      except: except.map(({ reference }) => reference),
      before: was.rule.reference,
      after: is.rule.reference,
      example: packetAt(point, pieces, after),
      certain,
    });
  }
  return { effect, ...listed, unlisted };
}

/** What a change to rules, the default policy, objects, NAT or virtual servers does to traffic and to the findings. */
export function impact({ before, after, budget }: ImpactRequest): Impact {
  return withinBudget(budget, (steps) => {
    const old = compile(before, steps);
    const next = compile(regenerated(before, after), steps);
    const effective = (compiled: CompiledPolicy): CompiledPolicy =>
      compiled.policy.enabled ? compiled : compile(inEffect(compiled.policy), steps);
    const [was, is] = [effective(old), effective(next)];

    const bypassed = newBypasses(was, is);
    const translations = translationChanges(was.policy, is.policy, steps);
    const had = findingsOf(old);
    const has = findingsOf(next);
    const { unlisted, ...verdicts } = trafficChanges(was, is);
    const beyond = ({ length }: unknown[]): number => Math.max(0, length - MAX_CHANGES);

    return {
      status: 'complete',
      ...verdicts,
      switchedOff: before.enabled && !after.enabled,
      translations: translations.slice(0, MAX_CHANGES),
      bypassed: bypassed.slice(0, MAX_CHANGES),
      unlisted: { ...unlisted, translations: beyond(translations), bypassed: beyond(bypassed) },
      introduced: onlyIn(has, had),
      resolved: onlyIn(had, has),
    };
  });
}
