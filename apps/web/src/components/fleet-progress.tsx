import { Button, Group, Progress, Text } from '@mantine/core';
import { capitalise } from '@parapet/model/schema/shape';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';

import type { FleetRead } from '~/api/use-fleet.ts';

import { countOf, formatNumber, formatRelative } from './format.ts';
import { useNow } from './use-now.ts';

/** How many edges a fleet page has read, and how long ago. */
export function FleetProgress<Row>({
  fleet: { query, readAgain },
  noun = 'edge',
}: {
  fleet: FleetRead<Row>;
  noun?: string;
}): ReactNode {
  const now = useNow(10_000);
  if (!query.data) return null;

  const { data, fetchedAt } = query.data;
  const reading = data.read < data.total;
  const aged = now - Date.parse(fetchedAt) > 60_000;

  return (
    <Group gap="sm" mih={30}>
      <Text size="sm" c="dimmed" className="figure">
        {formatNumber(data.read)} of {countOf(data.total, noun)} read
        {aged && `, the earliest ${formatRelative(fetchedAt, now)}`}
      </Text>
      {reading ? (
        <Progress w={120} value={Math.floor((100 * data.read) / data.total)} aria-label={`${capitalise(noun)}s read`} />
      ) : (
        <Button variant="default" leftSection={<RefreshCw size={14} />} onClick={readAgain}>
          Read again
        </Button>
      )}
    </Group>
  );
}
