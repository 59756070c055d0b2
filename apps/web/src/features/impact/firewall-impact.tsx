import { Button, Group, Stack, Text } from '@mantine/core';
import { describePacket, describeTraffic } from '@parapet/policy/describe';
import { describeRules } from '@parapet/policy/findings';
import type { PolicyImpact, TrafficChange } from '@parapet/policy/impact';
import { describeRule } from '@parapet/policy/policy';
import { bySeverity } from '@parapet/policy/severity';
import { Ban, Check, ShieldCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { FindingCard, SeverityMark } from '~/components/analysis/finding-card.tsx';
import { countOf, formatNumber } from '~/components/format.ts';
import { Notice } from '~/components/notice.tsx';
import { Status } from '~/components/status.tsx';

import classes from './impact.module.css';
import type { Outcome } from './use-impacts.ts';

const SHOWN_AT_FIRST = 3;
const SHOWN_AT_A_TIME = 25;

const WAYS = [
  { way: 'allowed', tone: 'good', icon: Check },
  { way: 'denied', tone: 'bad', icon: Ban },
] as const;

/** The first few of a list, and more on request. */
function Few<Item>({
  items,
  children,
}: {
  items: readonly Item[];
  children(item: Item, index: number): ReactNode;
}): ReactNode {
  const [count, setCount] = useState(SHOWN_AT_FIRST);
  return (
    <>
      {items.slice(0, count).map(children)}
      {items.length > count && (
        <Button variant="subtle" size="compact-xs" mr="auto" onClick={() => setCount(count + SHOWN_AT_A_TIME)}>
          Show more ({formatNumber(items.length - count)} left)
        </Button>
      )}
    </>
  );
}

function Change({
  change: { traffic, except, before, after, example, certain },
}: {
  change: TrafficChange;
}): ReactNode {
  return (
    <div className={classes.change}>
      {!certain && <SeverityMark severity="info">Undetermined: at most this</SeverityMark>}
      <Few items={traffic}>
        {(piece, index) => (
          <div key={index} className="mono">
            {describeTraffic(piece)}
          </div>
        )}
      </Few>
      <Text size="xs" c="dimmed">
        {except.length > 0 && `Except what is decided first by ${describeRules(except)}. `}
        Decided by {describeRule(after)} in place of {describeRule(before)}. Example: {describePacket(example)}.
      </Text>
    </div>
  );
}

function countWay(impact: PolicyImpact, way: 'allowed' | 'denied'): number {
  return impact[way].length + impact.unlisted[way];
}

/** The outcome in a few words. */
export function ImpactMarks({ outcome: { impact } }: { outcome: Outcome }): ReactNode {
  if (impact.status !== 'complete') {
    return <SeverityMark severity="medium">{impact.status === 'failed' ? 'Not compared' : 'Too complex'}</SeverityMark>;
  }
  const [worst] = impact.introduced.toSorted(bySeverity);

  return (
    <Group gap={6} component="span">
      {impact.effect === 'none' && (
        <Status tone="neutral" icon={ShieldCheck} filled>
          Same verdicts
        </Status>
      )}
      {impact.effect === 'undetermined' && <SeverityMark severity="info">Undetermined</SeverityMark>}
      {WAYS.filter(({ way }) => impact.effect === 'changed' && countWay(impact, way) > 0).map(({ way, tone, icon }) => (
        <Status key={way} tone={tone} icon={icon} filled>
          {way === 'allowed' ? 'Allows more' : 'Denies more'}
        </Status>
      ))}
      {worst && (
        <SeverityMark severity={worst.severity}>{countOf(impact.introduced.length, 'new finding')}</SeverityMark>
      )}
    </Group>
  );
}

/** What a change does on one firewall. */
export function FirewallImpact({ outcome: { impact, caveat } }: { outcome: Outcome }): ReactNode {
  if (impact.status !== 'complete') {
    return <Notice tone="warn">{impact.message} What the change does to traffic here is not known.</Notice>;
  }
  const { effect, unlisted, introduced, resolved } = impact;

  return (
    <Stack gap="sm">
      {effect === 'none' && <Text size="sm">Proved for every IPv4 packet: none becomes allowed or denied.</Text>}
      {effect === 'undetermined' && (
        <Text size="sm">Whether traffic changes depends on something that has no known addresses, such as a VM.</Text>
      )}
      {WAYS.filter(({ way }) => countWay(impact, way) > 0).map(({ way, tone, icon }) => (
        <Stack key={way} gap={6} data-tone={tone} role="group" aria-label={`Newly ${way}`}>
          <Status tone={tone} icon={icon}>
            Newly {way}
          </Status>
          <Few items={impact[way]}>{(change, index) => <Change key={index} change={change} />}</Few>
          {unlisted[way] > 0 && <Text size="xs">Not listed: {countOf(unlisted[way], 'further change')}.</Text>}
        </Stack>
      ))}
      {introduced.length > 0 && (
        <Stack gap={6} role="group" aria-label="Findings introduced">
          <Text size="sm" fw={500}>
            Findings introduced
          </Text>
          <Few items={introduced.toSorted(bySeverity)}>
            {(finding, index) => <FindingCard key={index} finding={finding} withRule />}
          </Few>
        </Stack>
      )}
      {resolved.length > 0 && <Status tone="good">Resolves {countOf(resolved.length, 'finding')}</Status>}
      {caveat && <Notice tone="accent">{caveat}</Notice>}
    </Stack>
  );
}
