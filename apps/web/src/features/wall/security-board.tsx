import { SCAN_STATES } from '@parapet/model/resources/data-security/scans';
import type { WallView } from '@parapet/model/resources/wall/wall-view';
import { use, type ReactNode } from 'react';

import { formatNumber, formatRelative } from '~/components/format.ts';
import type { Tone } from '~/components/status.tsx';

import { Card, Cards, formatAge, Rows, Stat, Stats, WallTime } from './figures.tsx';

function severityTone(severity = ''): Tone {
  if (/^critical$/i.test(severity)) return 'bad';
  return /^(major|high)$/i.test(severity) ? 'warn' : 'accent';
}

export function SecurityBoard({
  view: { blockedFlows, certificates, scan, systemEvents },
}: {
  view: WallView;
}): ReactNode {
  const now = use(WallTime);
  const { expired, expiring } = certificates;
  const atLeast = (count = 0): string => `${formatNumber(count)}${blockedFlows?.complete ? '' : '+'}`;
  const period = blockedFlows && `in ${blockedFlows.minutes} min`;

  return (
    <>
      <Stats>
        <Stat label="Blocked flows" age={blockedFlows?.age} value={atLeast(blockedFlows?.blocked)} unit={period} />
        <Stat label="By SpoofGuard" age={blockedFlows?.age} value={atLeast(blockedFlows?.bySpoofGuard)} unit={period} />
        <Stat
          label="Certificates expiring"
          age={certificates.age}
          value={expiring}
          unit={expired > 0 ? `+ ${formatNumber(expired)} expired` : undefined}
          tone={expired > 0 ? 'bad' : expiring > 0 ? 'warn' : undefined}
        />
        <Stat label="Data security scan" age={scan?.age} value={scan ? (SCAN_STATES[scan.state] ?? scan.state) : ''} />
      </Stats>
      <Cards>
        <Card title="System events" age={systemEvents?.age} wide>
          <Rows
            empty="No event is known here."
            rows={(systemEvents?.rows ?? []).map(({ at, edge, severity, message }) => ({
              tone: severityTone(severity),
              name: edge || message,
              detail: edge && message,
              value: at === undefined ? '' : formatAge(now - at),
            }))}
          />
        </Card>
        <Card title="Certificates" age={certificates.age}>
          <Rows
            empty="None is known to expire within 30 days."
            rows={certificates.rows.map(({ name, edge, expiresAt }) => ({
              tone: expiresAt > now ? 'warn' : 'bad',
              name: edge,
              detail: name,
              value: expiresAt > now ? formatRelative(expiresAt, now) : 'Expired',
            }))}
          />
        </Card>
      </Cards>
    </>
  );
}
