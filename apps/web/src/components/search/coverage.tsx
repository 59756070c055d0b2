import { Group, Loader, Text } from '@mantine/core';
import type { Coverage } from '@parapet/model/resources/search/search';
import type { ReactNode } from 'react';

import { countOf, formatNumber } from '../format.ts';

/** How much of the fleet an answer rests on. */
export function CoverageLine({ coverage }: { coverage: Coverage }): ReactNode {
  const { edges, indexedEdges, indexing, unreadCount } = coverage;
  return (
    <Group gap={6} wrap="nowrap">
      {indexing && <Loader size={12} aria-hidden />}
      <Text size="xs" c="dimmed" className="figure">
        {formatNumber(indexedEdges)} of {countOf(edges, 'edge')} indexed{indexing && ' so far'}
        {unreadCount > 0 && `, ${countOf(unreadCount, 'place')} could not be read`}
      </Text>
    </Group>
  );
}

export function UnreadPlaces({ coverage: { unread, unreadCount } }: { coverage: Coverage }): ReactNode {
  if (unreadCount === 0) return null;
  return (
    <details style={{ fontSize: 12 }}>
      <summary style={{ cursor: 'pointer', lineHeight: '24px' }}>What could not be read</summary>
      {unread.map(({ name, problem }, index) => (
        <Text key={index} size="xs">
          {name}: <span className="muted">{problem}</span>
        </Text>
      ))}
      {unreadCount > unread.length && <Text size="xs">And {formatNumber(unreadCount - unread.length)} more.</Text>}
    </details>
  );
}
