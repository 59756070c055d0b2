import { Text } from '@mantine/core';
import { capitalise } from '@parapet/model/schema/shape';
import type { Consequence } from '@parapet/policy/consequence';
import { describePacket } from '@parapet/policy/describe';
import { BYPASS_REMEDY, ruleOf, type Finding } from '@parapet/policy/findings';
import { describeRule } from '@parapet/policy/policy';
import { bySeverity } from '@parapet/policy/severity';
import { ArrowRightLeft, Ban, ChevronDown, ShieldCheck, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { FindingMark } from '~/components/analysis/finding-card.tsx';
import { countOf } from '~/components/format.ts';
import { Notice } from '~/components/notice.tsx';
import { Headline } from '~/components/review/headline.tsx';
import { Status, type Tone } from '~/components/status.tsx';

import { Few } from './few.tsx';
import classes from './impact.module.css';
import type { Outcome } from './use-impacts.ts';

/** Letting traffic in is what a reviewer must not miss, so that has the warning colour. */
export const LOOKS: Record<Consequence['kind'], { tone: Tone; icon: LucideIcon; label: string; more: string }> = {
  opens: { tone: 'warn', icon: TriangleAlert, label: 'Opened', more: 'that it opens' },
  bypassed: { tone: 'warn', icon: TriangleAlert, label: 'Bypassed', more: 'that still gets through' },
  diverts: { tone: 'warn', icon: ArrowRightLeft, label: 'Sent elsewhere', more: 'that it sends elsewhere' },
  blocks: { tone: 'accent', icon: Ban, label: 'Blocked', more: 'that it blocks' },
  translates: { tone: 'accent', icon: ArrowRightLeft, label: 'Translated', more: 'that it translates' },
};

function Sentence({
  consequence: { kind, sentence, traffic, reasons, example },
}: {
  consequence: Consequence;
}): ReactNode {
  return (
    <details className={classes.sentence} data-tone={LOOKS[kind].tone}>
      <summary>
        <Headline tone={LOOKS[kind].tone} icon={LOOKS[kind].icon}>
          {sentence}
        </Headline>
        <span className={classes.why}>
          Why <ChevronDown size={13} />
        </span>
      </summary>
      <div className={classes.reasons}>
        <Few items={reasons}>{(reason) => <div key={reason}>{reason}</div>}</Few>
        <Few items={traffic}>
          {(line) => (
            <div key={line} className="mono">
              {line}
            </div>
          )}
        </Few>
        <div className="muted">For example, {describePacket(example)}.</div>
      </div>
    </details>
  );
}

/** One line each, so that the difference stays near. The milder ones wait to be asked for. */
function NewFindings({ findings }: { findings: Finding[] }): ReactNode {
  const grave = findings.filter(({ severity }) => severity === 'high' || severity === 'medium').length;
  return (
    <div className={classes.findings} role="group" aria-label="New findings">
      <Text size="sm" fw={600}>
        {countOf(findings.length, 'new finding')}
      </Text>
      <Few items={findings.toSorted(bySeverity)} first={Math.min(grave || 1, 3)}>
        {(finding, index) => {
          const rule = ruleOf(finding);
          return (
            <div key={index}>
              <FindingMark kind={finding.kind} /> {rule && <b>{capitalise(describeRule(rule))}. </b>}
              {finding.message}
            </div>
          );
        }}
      </Few>
    </div>
  );
}

/** What a change does on one firewall. Each kind of consequence has its first sentences in view. */
export function FirewallImpact({ outcome }: { outcome: Outcome }): ReactNode {
  const { impact, consequences, caveat, layer2 } = outcome;
  if (impact.status === 'refused') return <Headline tone="warn">{impact.message}</Headline>;
  if (impact.status !== 'complete')
    return <Headline tone="warn">What the change does to traffic here is not known. {impact.message}</Headline>;

  const { effect, unlisted, resolved } = impact;
  // The dry run's warnings name the findings on NAT rules.
  const introduced = impact.introduced.filter(({ translates }) => !translates);
  const further = Object.values(unlisted).reduce((sum, count) => sum + count, 0);

  return (
    <div className={classes.panel}>
      {Object.entries(LOOKS).map(([kind, { label, more }]) => {
        const items = consequences.filter((consequence) => consequence.kind === kind);
        return (
          items.length > 0 && (
            <div key={kind} className={classes.panel} role="group" aria-label={label}>
              <Few items={items} what={more}>
                {(consequence, index) => <Sentence key={index} consequence={consequence} />}
              </Few>
              {kind === 'bypassed' && (
                <Text size="sm" px={12}>
                  {BYPASS_REMEDY}
                </Text>
              )}
            </div>
          )
        );
      })}
      {further > 0 && <Notice tone="warn">It has {countOf(further, 'further effect')}, too many to list.</Notice>}
      {layer2 && (
        <Headline tone="warn">
          Layer 2 rules can block or let through any traffic. What this change to them does is not worked out.
        </Headline>
      )}
      {effect === 'none' && consequences.length === 0 && !layer2 && (
        <Headline tone="neutral" icon={ShieldCheck}>
          The firewall allows and denies the same as before.{' '}
          <span className="muted">Proved for every IPv4 packet.</span>
        </Headline>
      )}
      {caveat && <Notice tone="accent">{caveat}</Notice>}

      {introduced.length > 0 && <NewFindings findings={introduced} />}
      {resolved.length > 0 && <Status tone="good">Resolves {countOf(resolved.length, 'finding')}</Status>}
    </div>
  );
}
