import { Text } from '@mantine/core';
import { createSpotlight, Spotlight } from '@mantine/spotlight';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { MAX_QUERY_LENGTH } from '@parapet/model/resources/search/search';
import { useNavigate } from '@tanstack/react-router';
import { CornerDownRight, List, Router, Search } from 'lucide-react';
import { useEffect, useId, useState, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { useResource } from '~/api/resources.ts';
import { countOf } from '~/components/format.ts';
import { useManagerPath } from '~/components/location.ts';
import { CoverageLine } from '~/components/search/coverage.tsx';
import { whereabouts } from '~/components/search/result-link.tsx';
import { useFleetSearch } from '~/api/use-found.ts';

import { useNavigation, type Destination } from './navigation.ts';

const MAX_EDGES = 8;
const MAX_FOUND = 25;

const [store, spotlight] = createSpotlight();

type Choice = Pick<Destination, 'to' | 'title' | 'icon'> & { description?: string; search?: Record<string, string> };

/** Ctrl-K: any page or edge at once, and then whatever the fleet's index finds. */
export default function GoTo({ onClose }: { onClose(): void }): ReactNode {
  const { pages, edge } = useNavigation();
  const edges = useResource(edgeList).data?.data ?? [];
  const [text, setText] = useState('');
  const { query, behind } = useFleetSearch(text, MAX_FOUND);
  const pathTo = useManagerPath();
  const navigate = useNavigate();
  const listId = useId().replaceAll(/\W/g, '');
  useEffect(() => spotlight.open(), []);

  const wanted = text.trim().toLowerCase();
  const matching = (choices: Choice[]): Choice[] =>
    choices.filter(({ title, description = '' }) => `${title} ${description}`.toLowerCase().includes(wanted));
  const edgeChoices = matching(
    edges.map(({ id, name, tenantId, datacenterName }) => ({
      to: pathTo('edges', id),
      title: name,
      description: [id, tenantId, datacenterName].filter(Boolean).join(' · '),
      icon: Router,
    })),
  ).slice(0, MAX_EDGES);

  const found = behind ? undefined : query.data?.data;
  const foundChoices = (found?.results ?? [])
    .map((result) => ({
      to: pathTo(...result.link.path.split('/')),
      search: result.link.search,
      title: result.title,
      description: [whereabouts(result), result.detail].filter(Boolean).join(' · '),
      icon: CornerDownRight,
    }))
    .filter(({ to }) => !edgeChoices.some((choice) => choice.to === to));
  const all = { to: pathTo('search'), search: { for: text.trim() }, icon: List };

  const groups = Object.entries<Choice[]>({
    'This edge': matching(edge?.pages ?? []),
    Pages: matching(pages),
    Edges: edgeChoices,
    'Across the fleet': foundChoices,
    Search: found?.total ? [{ ...all, title: `List ${countOf(found.total, 'match', 'matches')}` }] : [],
  }).filter(([, choices]) => choices.length > 0);

  // The library selects the first choice on typing, which is before the index has answered.
  useEffect(() => {
    const list = document.getElementById(listId);
    if (!found || !list || list.querySelector('[data-selected]')) return;
    list.querySelector('[data-action]')?.setAttribute('data-selected', 'true');
    store.updateState((state) => ({ ...state, selected: 0 }));
  }, [found, listId]);

  return (
    <Spotlight.Root
      store={store}
      query={text}
      onQueryChange={setText}
      onSpotlightClose={onClose}
      shortcut={null}
      size={680}
      aria-label="Search"
    >
      <Spotlight.Search
        leftSection={<Search size={18} />}
        placeholder="A page, name, id, address or port"
        aria-label="Search"
        maxLength={MAX_QUERY_LENGTH}
      />
      <Spotlight.ActionsList id={listId} style={{ maxHeight: 'min(480px, 100vh - 15rem)' }}>
        {groups.map(([name, choices]) => (
          <Spotlight.ActionsGroup key={name} label={name}>
            {choices.map(({ to, search, title, description, icon: Icon }, index) => (
              <Spotlight.Action
                key={index}
                label={title}
                description={description}
                highlightQuery
                leftSection={<Icon size={16} />}
                onClick={() => void navigate({ to, search })}
              />
            ))}
          </Spotlight.ActionsGroup>
        ))}
        {groups.length === 0 && (
          <Spotlight.Empty>{behind ? 'Searching…' : 'Nothing that is indexed matches.'}</Spotlight.Empty>
        )}
      </Spotlight.ActionsList>
      <Spotlight.Footer>
        {query.error ? (
          <Text size="xs" role="alert">
            The fleet cannot be searched. {problemOf(query.error).detail}
          </Text>
        ) : (
          query.data && <CoverageLine coverage={query.data.data.coverage} />
        )}
      </Spotlight.Footer>
    </Spotlight.Root>
  );
}
