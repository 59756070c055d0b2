import { Group, Stack, Text, Title } from '@mantine/core';
import { deactivate, type Activation } from '@parapet/model/resources/endpoint/activation';
import type { SolutionState } from '@parapet/model/resources/endpoint/overview';
import { CircleDashed, MapPinOff, PowerOff, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { runAction } from '~/api/writes.ts';
import { Mono } from '~/components/facts.tsx';
import { countOf } from '~/components/format.ts';
import { useSetSearch } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { useReview } from '~/components/review/review.tsx';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { ActionMenu, WriteButton } from '~/components/write-controls.tsx';

import { locationTeardown, solutionTeardown } from './teardown.ts';

const COLUMNS: Column<Activation>[] = [
  { id: 'vm', header: 'Security VM', value: ({ vmName, moid }) => vmName ?? moid },
  { id: 'host', header: 'Host', value: ({ hostName, hostMoid }) => hostName ?? hostMoid },
  { id: 'cluster', header: 'Cluster', value: ({ clusterName }) => clusterName },
  { id: 'datacenter', header: 'Datacenter', value: ({ dcName }) => dcName },
];

function Steps({ solution: { location, activations } }: { solution: SolutionState }): ReactNode {
  const steps: [done: boolean, words: string][] = [
    [true, 'Registered'],
    [location !== undefined, location ? `Listens at ${location.ip}:${location.port}` : 'No location yet'],
    [
      activations.length > 0,
      activations.length > 0 ? `Active on ${countOf(activations.length, 'host')}` : 'Not active yet',
    ],
  ];
  return (
    <Group gap="lg" component="ol" m={0} p={0} style={{ listStyle: 'none' }}>
      {steps.map(([done, words]) => (
        <li key={words}>
          <Status tone={done ? 'good' : 'neutral'} icon={done ? undefined : CircleDashed}>
            {words}
          </Status>
        </li>
      ))}
    </Group>
  );
}

export function SolutionCard({ vendorId, solution }: { vendorId: string; solution: SolutionState }): ReactNode {
  const { altitude, title, description, location, activations, problem } = solution;
  const setSearch = useSetSearch();
  const review = useReview();

  const first =
    activations.length > 0 ? `${countOf(activations.length, 'security VM')} will be deactivated first. ` : '';
  const clear = (): unknown =>
    review({
      title: `Clear the location of ${title}`,
      verb: 'Clear',
      writes: locationTeardown(vendorId, solution),
      destroys: { name: title, consequence: `${first}To move the solution, set a new location and activate it again.` },
    });
  const unregister = (): unknown =>
    review({
      title: `Unregister solution ${title}`,
      verb: 'Unregister',
      writes: solutionTeardown(vendorId, solution),
      destroys: { name: title, consequence: `${first}The solution and its location are removed for good.` },
    });
  const switchOff = ({ moid, vmName = moid }: Activation): unknown =>
    review({
      title: `Deactivate ${vmName}`,
      verb: 'Deactivate',
      writes: [runAction(deactivate, { vendorId, altitude, moid })],
    });

  return (
    <Stack gap="xs" pt="sm" mt={4} role="group" aria-label={title} style={{ borderTop: '1px solid var(--line)' }}>
      <Group gap="xs" align="flex-start">
        <div style={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>
          <Title order={3}>{title}</Title>
          <Text size="sm" c="dimmed">
            Altitude <Mono>{altitude}</Mono>
            {description && ` · ${description}`}
          </Text>
        </div>
        <WriteButton
          area="endpoint"
          variant={activations.length > 0 ? 'default' : undefined}
          onClick={() => setSearch({ step: location ? 'activation' : 'location', vendor: vendorId, altitude })}
        >
          {location ? 'Activate security VM' : 'Set location'}
        </WriteButton>
        <ActionMenu
          area="endpoint"
          subject={title}
          actions={[
            { label: 'Clear location', icon: MapPinOff, disabled: !location, onClick: clear },
            { label: 'Unregister solution', icon: Trash2, danger: true, onClick: unregister },
          ]}
        />
      </Group>

      {problem ? (
        <Notice tone="bad" title="Its state could not be read">
          {problem}
        </Notice>
      ) : (
        <Steps solution={solution} />
      )}
      {activations.length > 0 && (
        <DataTable
          label={`Security VMs of ${title}`}
          prefix={`${vendorId}.${altitude}`}
          rows={activations}
          columns={COLUMNS}
          rowKey={({ moid }) => moid}
          defaultSort="host"
          menu={{
            area: 'endpoint',
            actions: (vm) => [{ label: 'Deactivate', icon: PowerOff, onClick: () => switchOff(vm) }],
          }}
          empty={null}
        />
      )}
    </Stack>
  );
}
