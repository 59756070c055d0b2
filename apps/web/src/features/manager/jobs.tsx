import { Text } from '@mantine/core';
import { isRunning, LISTED_JOBS, managerJobs, messagesOf, type Job } from '@parapet/model/resources/manager/jobs';
import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { None } from '~/components/facts.tsx';
import { formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { EmptyState } from '~/components/states.tsx';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';

const stateOf = (job: Job): string => (isRunning(job) ? 'Running' : job.status === 'FAILED' ? 'Failed' : 'Completed');

const columns: Column<Job>[] = [
  { id: 'name', header: 'Job', share: 3, value: ({ name, taskInstances, id }) => name ?? taskInstances[0]?.name ?? id },
  {
    id: 'state',
    header: 'State',
    width: 130,
    facet: true,
    value: stateOf,
    cell: (job) => (
      <Status
        tone={isRunning(job) ? 'accent' : job.status === 'FAILED' ? 'bad' : 'good'}
        icon={isRunning(job) ? Hourglass : undefined}
      >
        {stateOf(job)}
      </Status>
    ),
  },
  {
    id: 'started',
    header: 'Started',
    width: 204,
    value: ({ startTimeMillis }) => (startTimeMillis ? new Date(startTimeMillis).toJSON() : undefined),
    cell: ({ startTimeMillis }) => (startTimeMillis ? formatTime(startTimeMillis) : <None />),
  },
  {
    id: 'took',
    header: 'Seconds',
    width: 90,
    align: 'right',
    value: ({ startTimeMillis: start, endTimeMillis: end }) =>
      start && end ? Math.ceil((end - start) / 1000) : undefined,
  },
  { id: 'message', header: 'Message', share: 4, value: messagesOf },
];

export function Jobs(): ReactNode {
  return (
    <Loaded query={useResource(managerJobs, {}, { poll: 5000 })}>
      {({ data }) => (
        <>
          <DataTable
            label="Jobs"
            rows={data}
            columns={columns}
            rowKey={({ id }, index) => `${id} ${index}`}
            empty={<EmptyState title="The manager has run no jobs" />}
          />
          {data.length >= LISTED_JOBS && (
            <Text size="xs" c="dimmed">
              These are the newest {LISTED_JOBS}.
            </Text>
          )}
        </>
      )}
    </Loaded>
  );
}
