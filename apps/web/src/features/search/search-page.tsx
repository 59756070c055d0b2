import { Text, TextInput } from '@mantine/core';
import { MAX_QUERY_LENGTH, MAX_RESULTS, RESULT_KINDS, type SearchResult } from '@parapet/model/resources/search/search';
import { Search } from 'lucide-react';
import type { ReactNode } from 'react';

import { formatNumber } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';

import { CoverageLine, UnreadPlaces } from '~/components/search/coverage.tsx';
import { ResultLink } from '~/components/search/result-link.tsx';
import { useFleetSearch } from '~/api/use-found.ts';

type Row = SearchResult & { rank: number };

const columns: Column<Row>[] = [
  { id: 'name', header: 'Name', share: 3, value: ({ title }) => title, cell: (row) => <ResultLink result={row} /> },
  { id: 'kind', header: 'Kind', value: ({ kind }) => RESULT_KINDS[kind] },
  { id: 'place', header: 'Where', value: ({ place }) => place.name },
  { id: 'detail', header: 'Detail', share: 5, value: ({ detail }) => detail },
  { id: 'via', header: 'Through', value: ({ via }) => via.join(', ') },
];

export default function SearchPage(): ReactNode {
  const [text = '', setText] = useSearchParam('for');
  const { query } = useFleetSearch(text, MAX_RESULTS);

  return (
    <Page
      fill
      title="Search"
      description="Whatever has a name, id, address or port, with the closest matches first."
      actions={
        <form
          onSubmit={(event) => {
            event.preventDefault();
            setText(event.currentTarget.querySelector('input')?.value);
          }}
        >
          <TextInput
            key={text}
            w={320}
            aria-label="Search for"
            placeholder="web-servers, 10.0.0.5 or tcp/443"
            leftSection={<Search size={14} />}
            maxLength={MAX_QUERY_LENGTH}
            defaultValue={text}
          />
        </form>
      }
    >
      <Loaded query={query} lines={8}>
        {({ data: { total, results, coverage } }) => (
          <>
            {total > results.length && (
              <Text size="sm">
                These are the closest {formatNumber(results.length)} of {formatNumber(total)} matches.
              </Text>
            )}
            <UnreadPlaces coverage={coverage} />
            <DataTable
              fill
              label="Results"
              rows={results.map((result, rank) => ({ ...result, rank }))}
              columns={columns}
              rowKey={({ rank }) => String(rank)}
              toolbar={<CoverageLine coverage={coverage} />}
              empty={
                <EmptyState icon={Search} title={text ? 'Nothing that is indexed matches' : 'Search the fleet'}>
                  Enter a name, an id, an address, a network or a port.
                </EmptyState>
              }
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
