import { Group, Text } from '@mantine/core';
import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import { capitalise } from '@parapet/model/schema/shape';
import { describePacket } from '@parapet/policy/describe';
import { FINDING_KINDS, ruleOf, type Finding, type FindingKind, type Severity } from '@parapet/policy/findings';
import { CircleHelp, Info, OctagonAlert, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { Verdict } from '../rules/rule-cells.tsx';
import { Status, type Tone } from '../status.tsx';
import classes from './analysis.module.css';
import { FirewallLink, RuleLink } from './firewall-links.tsx';
import { questionOf } from './trace-question.ts';

const LOOKS: Record<Severity, { tone: Tone; icon: LucideIcon }> = {
  high: { tone: 'bad', icon: OctagonAlert },
  medium: { tone: 'warn', icon: TriangleAlert },
  low: { tone: 'neutral', icon: Info },
  info: { tone: 'neutral', icon: CircleHelp },
};

const ACTION_WORDS = { accept: 'Allows', deny: 'Denies', unknown: 'Unknown' };

export function SeverityMark({ severity, children }: { severity: Severity; children: ReactNode }): ReactNode {
  return (
    <Status {...LOOKS[severity]} filled>
      {children}
    </Status>
  );
}

export function FindingMark({ kind, count }: { kind: FindingKind; count?: string }): ReactNode {
  const { label, severity } = FINDING_KINDS[kind];
  return <SeverityMark severity={severity}>{count ? `${count} ${label.toLowerCase()}` : label}</SeverityMark>;
}

interface Props {
  finding: Finding;
  /** With it, rules are links and the example can be traced. */
  firewall?: FirewallRef | undefined;
  /** The finding is about a draft, so that is what a trace follows. */
  drafted?: boolean | undefined;
  /** Names the rule, where the surroundings do not. */
  withRule?: boolean;
}

/** What was found, the rules responsible, and a packet that shows it. */
export function FindingCard({ finding, firewall, drafted, withRule }: Props): ReactNode {
  const { kind, severity, message, responsible, moreResponsible, example } = finding;
  const subject = ruleOf(finding);

  return (
    <article className={classes.card} data-tone={LOOKS[severity].tone}>
      <Group gap="xs">
        <FindingMark kind={kind} />
        <Text size="sm" fw={500} flex={1}>
          {withRule && subject && <RuleLink firewall={firewall} rule={subject} />}
        </Text>
        {severity !== 'info' && (
          <Text size="xs" c="dimmed">
            {capitalise(severity)} severity
          </Text>
        )}
      </Group>
      <Text size="sm">{message}</Text>
      {firewall && kind === 'bypassed' && (
        <FirewallLink firewall={firewall} page="settings" className={classes.link}>
          Open the edge’s settings
        </FirewallLink>
      )}

      {firewall && responsible.length > 0 && (
        <div>
          <div className={classes.caption}>{subject?.translates ? 'In the way' : 'Rules responsible'}</div>
          {responsible.map((rule) => (
            <div key={rule.id} className={classes.ruleLine}>
              {!rule.translates && (
                <Verdict allows={rule.action === 'accept'} inactive={rule.action === 'unknown'}>
                  {ACTION_WORDS[rule.action]}
                </Verdict>
              )}
              <RuleLink firewall={firewall} rule={rule} />
            </div>
          ))}
          {moreResponsible && <span className="muted">And others that are not listed.</span>}
        </div>
      )}

      {example && (
        <div>
          <div className={classes.caption}>Example packet</div>
          <div className={classes.packet}>
            <span className="mono">{describePacket(example)}</span>
            {firewall && (
              <FirewallLink
                firewall={firewall}
                page="trace"
                search={{ ...questionOf(example), rules: drafted ? 'draft' : undefined }}
                className={classes.link}
              >
                Trace it
              </FirewallLink>
            )}
          </div>
        </div>
      )}
    </article>
  );
}
