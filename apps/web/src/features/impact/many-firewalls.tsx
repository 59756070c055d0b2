import { BYPASS_REMEDY, inWords } from '@parapet/policy/findings';
import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { countOf } from '~/components/format.ts';
import { Notice } from '~/components/notice.tsx';
import { Headline } from '~/components/review/headline.tsx';
import { Status } from '~/components/status.tsx';

import { Few } from './few.tsx';
import { FirewallImpact, LOOKS } from './firewall-impact.tsx';
import classes from './impact.module.css';
import { gravestFirst, having, isUnknown, overallSentence } from './overall.ts';
import type { Outcome } from './use-impacts.ts';

function FirewallLine({ outcome }: { outcome: Outcome }): ReactNode {
  const [open, setOpen] = useState(false);
  const { firewall, name, impact, consequences } = outcome;
  const [first] = consequences;
  const otherwise = isUnknown(outcome) ? 'Not known.' : 'Opens and blocks nothing.';
  const findings = impact.status === 'complete' ? impact.introduced.length : 0;

  return (
    <details className={classes.firewall} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <ChevronRight size={14} />
        <span className={classes.name}>
          {name} {firewall.kind === 'app' && <span className="muted">App firewall</span>}
        </span>
        <span className={classes.gist}>
          {impact.status === 'refused' ? 'Still uses it.' : (first?.sentence ?? otherwise)}
        </span>
        {[...new Set(consequences.map(({ kind }) => kind))].map((kind) => (
          <Status key={kind} tone={LOOKS[kind].tone} icon={LOOKS[kind].icon} filled>
            {LOOKS[kind].label}
          </Status>
        ))}
        {findings > 0 && (
          <Status tone="warn" filled>
            {countOf(findings, 'new finding')}
          </Status>
        )}
      </summary>
      {open && (
        <div className={classes.detail}>
          <FirewallImpact outcome={outcome} />
        </div>
      )}
    </details>
  );
}

interface Props {
  outcomes: Outcome[];
  busy: boolean;
  /** No firewall was left out. */
  whole: boolean;
}

/** The sum of what a change does on each firewall, and then each one. It claims nothing until all are in. */
export function ManyFirewalls({ outcomes, busy, whole }: Props): ReactNode {
  if (busy) return <Headline tone="neutral">Working out what this does to traffic on each firewall…</Headline>;

  const grave = having(outcomes, 'opens').length > 0 || outcomes.some(isUnknown);
  const bypassed = having(outcomes, 'bypassed').map(({ name }) => name);
  return (
    <>
      <Headline tone={grave ? 'warn' : outcomes.some(({ consequences }) => consequences[0]) ? 'accent' : 'neutral'}>
        {overallSentence(outcomes, whole)}
      </Headline>
      {bypassed.length > 0 && (
        <Notice tone="warn" title={`A generated rule still lets it through on ${countOf(bypassed.length, 'edge')}`}>
          That is on {inWords(bypassed, 5)}. {BYPASS_REMEDY}
        </Notice>
      )}
      {outcomes.length > 0 && (
        <div>
          <Few items={gravestFirst(outcomes)} first={grave || outcomes.length === 1 ? undefined : 0} what="firewalls">
            {(outcome) => <FirewallLine key={outcome.firewall.id} outcome={outcome} />}
          </Few>
        </div>
      )}
    </>
  );
}
