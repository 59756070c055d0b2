import { Group, Progress, Stack } from '@mantine/core';
import type { Ranked } from '@parapet/model/resources/flows/flow-summary';
import type { ReactNode } from 'react';

import { None } from '~/components/facts.tsx';
import { formatBytes, formatShort } from '~/components/format.ts';
import { Panel } from '~/components/page.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';

const SHOWN = 6;

/** Each entry narrows the whole page to itself. */
export function TopList({ title, filter, ranked }: { title: string; filter: string; ranked: Ranked[] }): ReactNode {
  const most = Math.max(1, ...ranked.map(({ allowed, blocked }) => allowed + blocked));

  return (
    <Panel title={title}>
      {ranked.length === 0 && <None>None</None>}
      <Stack component="ol" gap={8} m={0} p={0} style={{ listStyle: 'none' }}>
        {ranked.slice(0, SHOWN).map(({ key, allowed, blocked, bytes }) => (
          <li key={key}>
            <Group justify="space-between" gap="0 8px" mb={3}>
              <span className="mono">
                <OpenLink search={{ [filter]: key }}>{key || 'unknown'}</OpenLink>
              </span>
              <span className="muted figure" style={{ fontSize: 12 }}>
                {[
                  allowed > 0 && `${formatShort(allowed)} allowed`,
                  blocked > 0 && `${formatShort(blocked)} blocked`,
                  formatBytes(bytes),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </Group>
            <Progress.Root size={4} aria-hidden>
              <Progress.Section withAria={false} value={(100 * allowed) / most} color="var(--series-1)" />
              <Progress.Section withAria={false} value={(100 * blocked) / most} color="var(--bad)" />
            </Progress.Root>
          </li>
        ))}
      </Stack>
    </Panel>
  );
}
