import { Text } from '@mantine/core';
import type { Consequence } from '@parapet/policy/consequence';
import { describePacket } from '@parapet/policy/describe';
import { BYPASS_REMEDY } from '@parapet/policy/findings';
import { bySeverity } from '@parapet/policy/severity';
import { ArrowRightLeft, Ban, ChevronDown, ShieldCheck, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { FindingCard } from '~/components/analysis/finding-card.tsx';
import { countOf } from '~/components/format.ts';
import { Notice } from '~/components/notice.tsx';
import { Headline } from '~/components/review/headline.tsx';
import { Status, type Tone } from '~/components/status.tsx';

import { Few } from './few.tsx';
import classes from './impact.module.css';
import type { Outcome } from './use-impacts.ts';

/** Letting traffic in is what a reviewer must not miss, so that has the warning colour. */
export const LOOKS: Record<Consequence['kind'], { tone: Tone; icon: LucideIcon; label: string; more: string }> = {
  opens: { tone: 'warn', icon: TriangleAlert, label: 'Opened', more: 'more that it opens' },
  bypassed: { tone: 'warn', icon: TriangleAlert, label: 'Not blocked', more: 'more that still gets through' },
  diverts: { tone: 'warn', icon: ArrowRightLeft, label: 'Sent elsewhere', more: 'more that it sends elsewhere' },
  blocks: { tone: 'accent', icon: Ban, label: 'Blocked', more: 'more that it blocks' },
  translates: { tone: 'accent', icon: ArrowRightLeft, label: 'Translated', more: 'more translations' },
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

/** What a change does on one firewall. Each kind of consequence has its first sentences in view. */
export function FirewallImpact({ outcome: { impact, consequences, caveat } }: { outcome: Outcome }): ReactNode {
  if (impact.status !== 'complete')
    return <Headline tone="warn">What the change does to traffic here is not known. {impact.message}</Headline>;

  const { effect, unlisted, introduced, resolved } = impact;
  const further = Object.values(unlisted).reduce((sum, count) => sum + count, 0);

  return (
    <div className={classes.panel}>
      {Object.entries(LOOKS).map(([kind, { label, more }]) => {
        const items = consequences.filter((consequence) => consequence.kind === kind);
        return (
          items.length > 0 && (
            <div key={kind} className={classes.panel} role="group" aria-label={label}>
              <Few items={items} more={more}>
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
      {effect === 'none' && (
        <Headline tone="neutral" icon={ShieldCheck}>
          The firewall allows and denies the same as before.{' '}
          <span className="muted">Proved for every IPv4 packet.</span>
        </Headline>
      )}
      {caveat && <Notice tone="accent">{caveat}</Notice>}

      {introduced.length > 0 && (
        <div className={classes.panel} role="group" aria-label="New findings">
          <Few items={introduced.toSorted(bySeverity)} more="more new findings">
            {(finding, index) => <FindingCard key={index} finding={finding} withRule />}
          </Few>
        </div>
      )}
      {resolved.length > 0 && <Status tone="good">Resolves {countOf(resolved.length, 'finding')}</Status>}
    </div>
  );
}
