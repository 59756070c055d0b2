import { spotlight, Spotlight, type SpotlightActionGroupData } from '@mantine/spotlight';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { useNavigate } from '@tanstack/react-router';
import { Router, Search } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { useManagerPath } from '~/components/location.ts';

import { useNavigation, type Destination } from './navigation.ts';

/** Ctrl-K: any page, and any edge. */
export default function GoTo({ onClose }: { onClose(): void }): ReactNode {
  const { pages, edge } = useNavigation();
  const edges = useResource(edgeList).data?.data ?? [];
  const pathTo = useManagerPath();
  const navigate = useNavigate();
  useEffect(() => spotlight.open(), []);

  const group = (
    name: string,
    places: (Pick<Destination, 'to' | 'title' | 'icon'> & { description?: string })[],
  ): SpotlightActionGroupData => ({
    group: name,
    actions: places.map(({ to, title, description, icon: Icon }) => ({
      id: to,
      label: title,
      description,
      leftSection: <Icon size={16} />,
      onClick: () => void navigate({ to }),
    })),
  });

  const edgePlaces = edges.map(({ id, name, tenantId, datacenterName }) => ({
    to: pathTo('edges', id),
    title: name,
    description: [id, tenantId, datacenterName].filter(Boolean).join(' · '),
    icon: Router,
  }));

  return (
    <Spotlight
      onSpotlightClose={onClose}
      shortcut={null}
      limit={30}
      scrollable
      maxHeight={440}
      highlightQuery
      nothingFound="Nothing matches."
      searchProps={{
        leftSection: <Search size={18} />,
        placeholder: 'Go to a page or an edge',
        'aria-label': 'Search',
      }}
      actions={[...(edge ? [group('This edge', edge.pages)] : []), group('Pages', pages), group('Edges', edgePlaces)]}
    />
  );
}
