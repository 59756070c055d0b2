import { Group, Progress, Text } from '@mantine/core';
import type { SetUpStep } from '@parapet/model/resources/ssl-vpn/set-up';
import { Circle } from 'lucide-react';
import type { ReactNode } from 'react';

import { NEW } from '~/components/forms/list-item.ts';
import { useSetSearch } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { Status } from '~/components/status.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import classes from './ssl-vpn.module.css';
import { useServiceSwitch } from './use-service-switch.ts';

/** The button of each step, and the drawer that it opens. */
const ACTIONS: Record<SetUpStep['id'], { label: string; opens?: Record<string, string> }> = {
  server: { label: 'Choose address', opens: { edit: 'server' } },
  pool: { label: 'Add IP pool', opens: { pool: NEW } },
  network: { label: 'Add private network', opens: { network: NEW } },
  authentication: { label: 'Add server', opens: { server: NEW } },
  user: { label: 'Add user', opens: { user: NEW } },
  package: { label: 'Add install package', opens: { package: NEW } },
  service: { label: 'Start the service' },
};

export function Checklist({ steps }: { steps: SetUpStep[] }): ReactNode {
  const setSearch = useSetSearch();
  const switchService = useServiceSwitch();
  const next = steps.find(({ done }) => !done);
  const doneCount = steps.filter(({ done }) => done).length;

  return (
    <Panel title="Set-up" description={`${doneCount} of ${steps.length} steps are done.`}>
      <Progress size="xs" value={(doneCount / steps.length) * 100} aria-label="Set-up progress" />
      <ol className={classes.steps}>
        {steps.map(({ id, title, purpose, done }, index) => {
          const { label, opens } = ACTIONS[id];
          const isNext = id === next?.id;
          return (
            <li key={id} aria-current={isNext ? 'step' : undefined}>
              <span className="muted figure">{index + 1}</span>
              <div>
                <Text size="sm" fw={isNext ? 600 : 500}>
                  {title}
                </Text>
                <Text size="xs" c="dimmed">
                  {purpose}
                </Text>
              </div>
              <Group gap="md" wrap="nowrap">
                {!done && (
                  <WriteButton
                    area="vpn"
                    variant={isNext ? 'filled' : 'default'}
                    unavailable={!opens && next?.id === 'server' && 'Choose the server’s address first.'}
                    onClick={() => (opens ? setSearch(opens) : switchService(true))}
                  >
                    {label}
                  </WriteButton>
                )}
                {done ? (
                  <Status tone="good">Done</Status>
                ) : (
                  <Status tone="neutral" icon={Circle}>
                    To do
                  </Status>
                )}
              </Group>
            </li>
          );
        })}
      </ol>
    </Panel>
  );
}
