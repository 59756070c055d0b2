import { Group } from '@mantine/core';
import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import { describePacket } from '@parapet/policy/describe';
import type { PacketPath, Probe, TraceStep } from '@parapet/policy/trace';
import { ArrowLeftRight, Ban, Check, CircleCheck, CircleHelp, Minus, RouteOff, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import type { Tone } from '../status.tsx';
import classes from './analysis.module.css';
import { FirewallLink, RuleLink } from './firewall-links.tsx';

type Look = [word: string, tone: Tone, icon: LucideIcon];

const VERDICTS: Record<PacketPath['verdict'], Look> = {
  allowed: ['Allowed', 'good', CircleCheck],
  denied: ['Denied', 'bad', Ban],
  unroutable: ['Unroutable', 'bad', RouteOff],
  undetermined: ['Undetermined', 'warn', CircleHelp],
};

const OUTCOMES: Record<TraceStep['outcome'], Look> = {
  passed: ['Passed', 'good', Check],
  translated: ['Translated', 'accent', ArrowLeftRight],
  skipped: ['Unchanged', 'neutral', Minus],
  stopped: ['Stopped', 'bad', Ban],
  undetermined: ['Undetermined', 'warn', CircleHelp],
};

const STAGES = { interface: 'Interface', dnat: 'DNAT', firewall: 'Firewall', route: 'Route', snat: 'SNAT' };

function Step({ step, firewall }: { step: TraceStep; firewall: FirewallRef }): ReactNode {
  const { stage, outcome, summary, ruleId, unresolved = [] } = step;
  const [word, tone, Icon] = OUTCOMES[outcome];

  return (
    <li className={classes.step} data-tone={tone}>
      <span className={classes.node}>
        <Icon size={16} role="img" aria-hidden={false} aria-label={word} />
      </span>
      <strong style={{ fontWeight: 600 }}>{STAGES[stage]}</strong>
      <Group gap="2px 12px" align="flex-start">
        <span>{summary}</span>
        {ruleId && (
          <FirewallLink
            firewall={firewall}
            page={stage === 'firewall' ? 'firewall' : 'nat'}
            search={{ show: ruleId }}
            className={classes.link}
          >
            Show the rule
          </FirewallLink>
        )}
        {unresolved.map((rule) => (
          <RuleLink key={rule.id} firewall={firewall} rule={rule} />
        ))}
      </Group>
    </li>
  );
}

interface Props {
  firewall: FirewallRef;
  probe: Probe;
  path: PacketPath;
  /** Beside the verdict. */
  aside?: ReactNode;
}

/** The verdict, and each step on the way to it. */
export function TracePath({ firewall, probe, path: { verdict, steps }, aside }: Props): ReactNode {
  const [word, tone, Icon] = VERDICTS[verdict];
  const unreached = firewall.kind === 'edge' ? Object.values(STAGES).slice(steps.length) : [];

  return (
    <>
      <section className={classes.verdict} data-tone={tone} role="status" aria-label="Verdict">
        <Icon size={26} />
        <div style={{ flex: 1 }}>
          <strong>{word}</strong>
          <span className="mono">{describePacket(probe)}</span>
        </div>
        {aside}
      </section>
      <ol className={classes.path} aria-label="Path">
        {steps.map((step) => (
          <Step key={step.stage} step={step} firewall={firewall} />
        ))}
        {unreached.map((stage) => (
          <li key={stage} className={classes.step} data-tone="neutral" data-unreached>
            <span className={classes.node} />
            <span>{stage}</span>
            <span>{verdict === 'undetermined' ? 'Not followed further.' : 'Not reached.'}</span>
          </li>
        ))}
      </ol>
    </>
  );
}
